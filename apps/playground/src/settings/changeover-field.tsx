import type { Table } from '@duefront/io';
import { counted } from '@duefront/report';
import { FileUp, Grid3x3, Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { isPairs, withFamilies } from '../project/changeovers';
import type { Options } from '../project/project';
import { attempt, notify } from '../state/notices';
import { warnUnreadable } from '../state/opening';
import { useSolution } from '../state/solution';
import { setOptions } from '../state/work';
import { worker } from '../state/workers';
import { Button } from '../ui/button';
import { TextField } from '../ui/fields';
import { FileButton } from '../ui/file-button';
import { faultText } from '../ui/words';
import { ChangeoverGrid } from './changeover-grid';

/** A table with more cells comes from a spreadsheet, and is best changed there. */
const MOST_EDITED = 1000;

async function load(file: File): Promise<void> {
  const { value: changeover, refusal } = await worker.openChangeovers(file);
  if (refusal) warnUnreadable(file.name, refusal);
  else setOptions({ changeover });
}

function paste(text: string): void {
  attempt(load(new File([text], 'The pasted table')));
}

async function addFamilies(given: Options['changeover']): Promise<void> {
  const families = await worker.families();
  if (families.length > 0 && families.length ** 2 <= MOST_EDITED) {
    const isTable = typeof given === 'object';
    const table = isTable ? given : { headings: ['from'], rows: [] };
    return setOptions({ changeover: withFamilies(table, families, isTable ? '' : (given ?? 0)) });
  }
  const why =
    families.length === 0 ? 'The jobs cannot be read yet' : `${families.length} families are too many to type in`;
  notify({ tone: 'warning', text: `${why}. Check the column of the families, or paste the table from a spreadsheet.` });
}

function TableField({ table, error }: { table: Table; error?: string }): ReactNode {
  const { headings, rows } = table;
  const addPair = (): void => setOptions({ changeover: { ...table, rows: [...rows, ['', '', '']] } });
  const isEditable = headings.length * rows.length <= 1.1 * MOST_EDITED;
  return (
    <>
      {isEditable ? (
        <ChangeoverGrid table={table} onPasteTable={paste} />
      ) : (
        <p>A table of {counted(rows.length, 'row')}.</p>
      )}
      <p className={error ? 'error' : 'hint'}>
        {error ?? (isPairs(table) ? '* is any family.' : 'From the row’s family to the column’s.')}
      </p>
      <div className="row">
        {isEditable && isPairs(table) && <Button label="Add a pair" icon={Plus} onClick={addPair} />}
        {isEditable && !isPairs(table) && (
          <Button label="Add missing families" icon={Plus} onClick={() => attempt(addFamilies(table))} />
        )}
        <Button label="Remove the table" icon={X} tone="quiet" onClick={() => setOptions({ changeover: undefined })} />
      </div>
    </>
  );
}

/** One time for every change of family, or a table to type in, paste or open. `children` choose the columns. */
export function ChangeoverField({
  changeover,
  children,
}: Pick<Options, 'changeover'> & { children: ReactNode }): ReactNode {
  const fault = useSolution(({ refusal }) => (refusal?.input === 'changeover' ? refusal.faults[0] : undefined));
  const error = fault && faultText(fault);
  const isTable = typeof changeover === 'object';
  return (
    <fieldset className="field changeovers">
      <legend>Changeovers</legend>
      {isTable ? (
        <TableField table={changeover} error={error} />
      ) : (
        <TextField
          label="At every change of family"
          placeholder="None"
          hint="Such as “15 min”."
          value={String(changeover ?? '')}
          error={error}
          onCommit={(text) => setOptions({ changeover: text })}
        />
      )}
      <textarea
        rows={1}
        value=""
        aria-label="Paste a table of changeovers"
        placeholder="Paste a table from a spreadsheet here"
        onChange={({ target }) => target.value.includes('\n') && paste(target.value)}
      />
      <div className="row">
        {!isTable && <Button label="Make a table" icon={Grid3x3} onClick={() => attempt(addFamilies(changeover))} />}
        <FileButton label="Table from a file" icon={FileUp} tone="quiet" onFile={(file) => attempt(load(file))} />
      </div>
      <div className="two">{children}</div>
    </fieldset>
  );
}
