import { Pencil, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { withColumn, withOptions } from '../project/project';
import { goToCell } from '../state/screen';
import { type Jobs, useSolution } from '../state/solution';
import { edit, setOptions, type Work } from '../state/work';
import { Button } from '../ui/button';
import { SwitchField } from '../ui/fields';
import { DowntimeList } from './downtime-list';
import { TextOption } from './option-fields';

export function rulesInForce({ instance: { rules }, work: { options } }: Jobs): number {
  const { start, shifts, downtime, pause, avoidable } = options;
  return [start !== undefined, shifts, downtime, pause, avoidable, rules.deadline, rules.precedence].filter(Boolean)
    .length;
}

interface ColumnRuleProps {
  work: Work;
  field: 'deadline' | 'after';
  label: string;
  hint: string;
}

/** A rule that has a value for each job lives in a column of the table. */
function ColumnRule({ work, field, label, hint }: ColumnRuleProps): ReactNode {
  const found = useSolution(({ jobs }) => jobs?.columns[field]);
  const heading = work.table.headings[found ?? work.table.headings.indexOf(field)];
  const open = (): void => {
    const { [field]: _, ...columns } = work.options.columns ?? {};
    if (!heading) edit((work) => withOptions(withColumn(work, field), { columns }));
    goToCell({ row: 0, heading: heading ?? field });
  };
  return (
    <div className="field">
      <Button label={`${heading ? 'Edit' : 'Add'} ${label}`} icon={heading ? Pencil : Plus} onClick={open} />
      <p className="hint">{hint}</p>
    </div>
  );
}

export function RulesPanel({ work }: { work: Work }): ReactNode {
  const { pause = false, avoidable = false, downtime = [] } = work.options;
  return (
    <div className="form">
      <h2>The machine</h2>
      <TextOption option="start" />
      <TextOption option="shifts" />
      <TextOption option="timeZone" />
      <DowntimeList downtime={downtime} />
      <h2>The jobs</h2>
      <SwitchField
        label="Jobs may pause"
        hint="A job resumes after a break. Otherwise it must fit in one stretch."
        checked={pause}
        onChange={(pause) => setOptions({ pause })}
      />
      <SwitchField
        label="Avoidable lateness only"
        hint="Leaves out the lateness that no plan could prevent, so one overdue job does not hide the trade-offs."
        checked={avoidable}
        onChange={(avoidable) => setOptions({ avoidable })}
      />
      <div className="two">
        <ColumnRule work={work} field="deadline" label="hard deadlines" hint="A time that the job must not pass." />
        <ColumnRule work={work} field="after" label="precedence" hint="The jobs that must end first: “A; B”." />
      </div>
    </div>
  );
}
