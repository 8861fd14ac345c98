import type { ReactNode } from 'react';
import { setColumn } from '../settings/option-fields';
import { SettingQuestion } from '../settings/setting-question';
import type { Jobs } from '../state/solution';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';

/** Jobs need no release, so none is asked for. But an unused column of times may hold it, and would change the answer. */
export function ReleaseQuestion({ jobs: { work, columns, suggestions = [] } }: { jobs: Jobs }): ReactNode {
  if (columns.release !== undefined || work.options.columns?.release !== undefined) return null;
  const { headings, rows } = work.table;
  const holdsTimes = (column: number): boolean => rows.slice(0, 20).some((row) => /^\s*-?\d/.test(String(row[column])));
  // A column that is headed as a quantity or a set-up is no release.
  const known = ['', ...suggestions.flatMap(({ setting }) => (setting.field === 'release' ? [] : setting.choices))];
  const choices = headings.filter(
    (heading, column) => !known.includes(heading) && !Object.values(columns).includes(column) && holdsTimes(column),
  );
  if (choices.length === 0) return null;
  return (
    <Callout tone="info" title="All jobs are taken to be ready at the start">
      <p>If a column says when each job can start, choose it.</p>
      <SettingQuestion setting={{ option: 'columns', field: 'release', choices }} />
      <Button label="There is none" onClick={() => setColumn('release', '')} />
    </Callout>
  );
}
