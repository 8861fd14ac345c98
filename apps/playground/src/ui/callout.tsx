import { CircleAlert, Info } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props {
  tone: 'info' | 'caution' | 'problem';
  title?: string;
  children: ReactNode;
}

export function Callout({ tone, title, children }: Props): ReactNode {
  const Icon = tone === 'info' ? Info : CircleAlert;
  return (
    <div className={`callout ${tone}`} role={tone === 'problem' ? 'alert' : 'note'}>
      <Icon size={18} aria-hidden />
      <div>
        {title && <h2>{title}</h2>}
        {children}
      </div>
    </div>
  );
}
