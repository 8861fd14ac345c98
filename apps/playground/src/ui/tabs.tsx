import { Content, List, Root, Trigger } from '@radix-ui/react-tabs';
import type { ReactNode } from 'react';

interface Props<Key extends string> {
  label: string;
  tabs: readonly { key: Key; label: string; count?: number }[];
  current: Key;
  onChange: (key: Key) => void;
  /** Shown at the end of the strip. */
  aside?: ReactNode;
  children: ReactNode;
}

export function Tabs<Key extends string>({ label, tabs, current, onChange, aside, children }: Props<Key>): ReactNode {
  const change = (key: string): void => {
    // A tab opens on the press, which would remove a field that is being typed in before it has reported its text.
    document.querySelector<HTMLElement>('[data-draft]')?.blur();
    onChange(key as Key);
  };
  return (
    <Root className="tabs" value={current} onValueChange={change}>
      <div className="tab-strip">
        <List aria-label={label}>
          {tabs.map(({ key, label, count }) => (
            <Trigger key={key} value={key}>
              {label} {!!count && <span className="count">{count.toLocaleString('en')}</span>}
            </Trigger>
          ))}
        </List>
        {aside}
      </div>
      <Content value={current} className="tab-panel" tabIndex={-1}>
        {children}
      </Content>
    </Root>
  );
}
