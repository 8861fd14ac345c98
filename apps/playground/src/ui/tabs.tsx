import { type KeyboardEvent, type ReactNode, useId } from 'react';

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
  const id = useId();
  const onKeyDown = (event: KeyboardEvent): void => {
    const place = tabs.findIndex(({ key }) => key === current);
    const target = { ArrowLeft: place - 1, ArrowRight: (place + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const { key } = tabs.at(target)!;
    onChange(key);
    document.getElementById(id + key)?.focus();
  };
  return (
    <>
      <div className="tab-strip">
        <div role="tablist" aria-label={label} onKeyDown={onKeyDown}>
          {tabs.map(({ key, label, count }) => (
            <button
              key={key}
              id={id + key}
              type="button"
              role="tab"
              aria-selected={key === current}
              aria-controls={id}
              tabIndex={key === current ? 0 : -1}
              onClick={() => onChange(key)}
            >
              {label} {!!count && <span className="count">{count.toLocaleString('en')}</span>}
            </button>
          ))}
        </div>
        {aside}
      </div>
      <div id={id} role="tabpanel" aria-labelledby={id + current} className="tab-panel">
        {children}
      </div>
    </>
  );
}
