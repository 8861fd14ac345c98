import type { Table } from '@duefront/io';
import type { ReactNode } from 'react';
import { namesOf } from '../project/machines';

interface Props {
  label: string;
  machines: Table;
  value: string;
  onChange: (value: string) => void;
}

/** Whose a period of downtime is. A cell from a file may name several, and stays on offer. */
export function DowntimeMachine({ label, machines, value, onChange }: Props): ReactNode {
  return (
    <select aria-label={label} value={value} onChange={({ target }) => onChange(target.value)}>
      {[...new Set(['', ...namesOf(machines), value])].map((name) => (
        <option key={name} value={name}>
          {name || 'All machines'}
        </option>
      ))}
    </select>
  );
}
