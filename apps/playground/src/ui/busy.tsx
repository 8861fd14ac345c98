import { LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';

/** Fades in after a moment, so that quick work shows no flash. */
export function Busy({ label }: { label: string }): ReactNode {
  return (
    <p className="busy" role="status">
      <LoaderCircle size={16} className="spin" aria-hidden /> {label}…
    </p>
  );
}
