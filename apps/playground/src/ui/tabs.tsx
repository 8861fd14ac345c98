import type { ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs as TabGroup } from 'react-tabs';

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
  return (
    <TabGroup
      className="tabs"
      selectedIndex={tabs.findIndex(({ key }) => key === current)}
      onSelect={(place) => onChange(tabs[place].key)}
      disableUpDownKeys
    >
      <div className="tab-strip">
        <TabList aria-label={label}>
          {tabs.map(({ key, label, count }) => (
            <Tab key={key} tabIndex={key === current ? '0' : '-1'}>
              {label} {!!count && <span className="count">{count.toLocaleString('en')}</span>}
            </Tab>
          ))}
        </TabList>
        {aside}
      </div>
      {tabs.map(({ key }) => (
        <TabPanel key={key} className={key === current ? 'tab-panel' : ''} hidden={key !== current}>
          {children}
        </TabPanel>
      ))}
    </TabGroup>
  );
}
