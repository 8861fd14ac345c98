import type { ReactNode } from 'react';
import { FIELDS } from '../jobs/columns';
import { edit, type Work } from '../state/work';
import { TextField } from '../ui/fields';
import { ChoiceOption, ColumnOption, TextOption } from './option-fields';

/** How the table is read. */
export function FormatPanel({ work }: { work: Work }): ReactNode {
  const rename = (title: string): void => edit((work) => ({ ...work, title: title || work.title, story: undefined }));
  return (
    <div className="form">
      <TextField label="Title" value={work.title} onCommit={rename} />
      <h2>Columns</h2>
      <div className="two">
        {FIELDS.map((field) => (
          <ColumnOption key={field} field={field} />
        ))}
      </div>
      <h2>Numbers and dates</h2>
      <div className="two">
        <ChoiceOption option="unit" />
        <ChoiceOption option="decimal" />
        <ChoiceOption option="dateOrder" />
      </div>
      <TextOption option="duration" />
    </div>
  );
}
