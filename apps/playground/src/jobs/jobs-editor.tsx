import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { MAX_ROWS, withCopiedRow, withoutRow } from '../project/project';
import { TakeUp } from '../settings/take-up';
import { switchPart } from '../state/opening';
import { useScreen } from '../state/screen';
import { useSolution } from '../state/solution';
import { edit, type Work } from '../state/work';
import { Button } from '../ui/button';
import { SelectField } from '../ui/fields';
import { sentence } from '../ui/words';
import { columnsOf } from './columns';
import type { Cursor } from './cursor';
import { FindField } from './find-field';
import { JobGrid } from './job-grid';

const NO_FAULTS = [] as const;

export function JobsEditor({ work }: { work: Work }): ReactNode {
  const { table, source } = work;
  const parts = source?.parts;
  const jobs = useSolution((solution) => solution.jobs);
  const faults = useSolution(({ refusal }) => refusal?.faults ?? NO_FAULTS);
  const goTo = useScreen((screen) => screen.goTo);
  const columns = useMemo(() => columnsOf(table, jobs?.columns), [table, jobs]);
  const isRead = jobs?.work.table.rows.length === table.rows.length && faults.length === 0;
  const skipped = useMemo(() => new Set(isRead ? jobs.skipped : []), [jobs, isRead]);
  const [wanted, setCursor] = useState<Cursor>({ row: 0, place: 0, focus: false });
  const row = Math.max(0, Math.min(wanted.row, table.rows.length - (wanted.adds ? 0 : 1), MAX_ROWS - 1));
  const place = Math.min(wanted.place, columns.length - 1);
  // A new cursor takes the focus, so a column that is added from elsewhere must not make one.
  const cursor = useMemo(() => ({ ...wanted, row, place }), [wanted, row, place]);

  useEffect(() => {
    if (!goTo) return;
    const found = columns.findIndex(({ heading }) => heading === goTo.heading);
    setCursor({ row: goTo.row, place: Math.max(0, found), focus: true });
    useScreen.setState({ goTo: undefined });
  }, [goTo, columns]);

  const add = (): void => {
    const last = table.rows.findLastIndex((_, row) => !jobs?.skipped.includes(row));
    edit((work) => withCopiedRow(work, last, jobs?.columns));
    setCursor({ row: last + 1, place: 0, focus: true });
  };
  const remove = (): void => {
    if (row < table.rows.length) edit((work) => withoutRow(work, row));
    setCursor({ row, place, focus: false });
  };
  // Warnings stand above the answer.
  const warnings = jobs?.suggestions?.filter(({ isWarning }) => isWarning).map(({ note }) => note) ?? [];
  const notes = [...new Set([...(jobs?.notes ?? []), ...(work.notes ?? [])])].filter(
    (note) => !warnings.includes(note),
  );
  return (
    <>
      <div className="panel-head">
        {parts && (
          <SelectField
            label={sentence(parts.option).slice(0, -1)}
            value={parts.chosen}
            choices={parts.choices.map((value) => ({ value, label: value }))}
            onChange={(chosen) => switchPart(source, { ...parts, chosen })}
          />
        )}
        <FindField label="Find a job in the table" />
      </div>
      <JobGrid
        rows={table.rows}
        columns={columns}
        faults={faults}
        skipped={skipped}
        cursor={cursor}
        onCursor={setCursor}
      />
      <div className="panel-foot">
        <div className="row">
          <Button label="Add a job" icon={Plus} disabled={table.rows.length >= MAX_ROWS} onClick={add} />
          <Button
            label={`Delete row ${(row + 1).toLocaleString('en')}`}
            icon={Trash2}
            tone="quiet"
            disabled={table.rows.length <= 1 && row === 0}
            onClick={remove}
          />
        </div>
        {notes.length > 0 ? (
          <ul className="notes" aria-label="Notes on reading the jobs">
            {notes.map((note) => {
              const { setting } = jobs?.suggestions?.find((other) => other.note === note) ?? {};
              return (
                <li key={note}>
                  {note}
                  {setting && <TakeUp setting={setting} />}
                </li>
              );
            })}
          </ul>
        ) : (
          <p className="hint">Edit any cell, paste cells from a spreadsheet, or drop a file on the page.</p>
        )}
      </div>
    </>
  );
}
