import type { Table } from '@duefront/io';
import { ChevronDown, ChevronRight, CopyPlus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { cellOf, type MachineField, withMachineCell } from '../project/machines';
import { setMachines } from '../state/baseline';
import { attempt } from '../state/notices';
import { Button } from '../ui/button';
import { DraftInput, TextField } from '../ui/fields';
import { addMachine, removeMachine, renameMachine } from './actions';

const DETAILS: readonly (readonly [field: MachineField, label: string, unset: string, hint: string])[] = [
  ['speed', 'Speed', '1', 'At 2, jobs take half as long.'],
  ['group', 'Group', 'None', 'Jobs may name the group.'],
  ['start', 'Start', 'As for all', 'It is busy until then.'],
  ['family', 'Family', 'As for all', 'What it is set up for then.'],
  ['shifts', 'Shifts', 'As for all', 'Such as “Mon-Fri 06:00-22:00”.'],
];

interface Props {
  table: Table;
  row: number;
  /** In the schedule on show, from 0 to 1. */
  load?: number;
}

/** One machine: its name and load, and on request its other fields. */
export function MachineRow({ table, row, load }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const name = cellOf(table, row, 'machine');
  const given = DETAILS.flatMap(([field, label]) =>
    cellOf(table, row, field) ? `${label} ${cellOf(table, row, field)}` : [],
  );
  const icon = { iconOnly: 'always', tone: 'quiet' } as const;
  return (
    <li>
      <div className="machine">
        <Button
          label={`Details of ${name}`}
          icon={open ? ChevronDown : ChevronRight}
          {...icon}
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        />
        <DraftInput
          aria-label={`Name of machine ${row + 1}`}
          value={name}
          onCommit={(text) => renameMachine(row, text)}
        />
        <span className="hint load">{load !== undefined && `${Math.round(100 * load)}% load`}</span>
        <Button label={`Add another like ${name}`} icon={CopyPlus} {...icon} onClick={() => attempt(addMachine(row))} />
        <Button label={`Remove ${name}`} icon={X} {...icon} onClick={() => removeMachine(row)} />
      </div>
      {!open && given.length > 0 && <p className="hint">{given.join(' · ')}</p>}
      {open && (
        <div className="two" role="group" aria-label={name}>
          {DETAILS.map(([field, label, unset, hint]) => (
            <TextField
              key={field}
              {...{ label, hint }}
              placeholder={unset}
              value={cellOf(table, row, field)}
              onCommit={(text) => setMachines(withMachineCell(table, row, field, text))}
            />
          ))}
        </div>
      )}
    </li>
  );
}
