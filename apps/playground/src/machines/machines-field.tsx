import { machineLoads } from '@duefront/core';
import { SETTINGS, type Table } from '@duefront/io';
import { FileUp, ListPlus, Plus, X } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { cellOf } from '../project/machines';
import { attempt } from '../state/notices';
import { useSolution } from '../state/solution';
import { Button } from '../ui/button';
import { FileButton } from '../ui/file-button';
import { faultText } from '../ui/words';
import { addMachine, loadMachines, removeAllMachines, takeListed } from './actions';
import { GainBeside } from './gain';
import { MachineRow } from './machine-row';

/** The machines, to add, name and remove. `children` choose the jobs' column. */
export function MachinesField({ machines, children }: { machines?: Table; children: ReactNode }): ReactNode {
  const fault = useSolution(({ refusal }) => (refusal?.input === 'machines' ? refusal.faults[0] : undefined));
  const plan = useSolution((solution) => (solution.refusal ? undefined : solution.plan));
  const loads = useMemo(
    () =>
      new Map(
        plan && machineLoads(plan.answer.jobs.instance, plan.timetable).map(({ machine, load }) => [machine, load]),
      ),
    [plan],
  );
  return (
    <fieldset className="field machines">
      <legend>{SETTINGS.machines.label}</legend>
      {machines ? (
        <ul>
          {machines.rows.map((_, row) => (
            <MachineRow key={row} table={machines} row={row} load={loads.get(cellOf(machines, row, 'machine'))} />
          ))}
        </ul>
      ) : (
        <p className="hint">All jobs run on one. Add another to see what it would buy.</p>
      )}
      {fault && <p className="error">{faultText(fault)}</p>}
      <div className="row">
        <Button label="Add a machine" icon={Plus} onClick={() => attempt(addMachine())} />
        <Button label="Machines from the jobs" icon={ListPlus} tone="quiet" onClick={() => attempt(takeListed())} />
        <FileButton
          label="Machines from a file"
          icon={FileUp}
          tone="quiet"
          onFile={(file) => attempt(loadMachines(file))}
        />
        {machines && <Button label="Back to one machine" icon={X} tone="quiet" onClick={removeAllMachines} />}
      </div>
      <GainBeside />
      {machines && children}
    </fieldset>
  );
}
