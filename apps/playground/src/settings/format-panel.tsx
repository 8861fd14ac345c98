import { DURATION_PARTS, FIELDS, settingNames } from '@duefront/io';
import type { ReactNode } from 'react';
import { edit, type Work } from '../state/work';
import { TextField } from '../ui/fields';
import { HeadingFields } from './heading-fields';
import { ColumnOption, Setting } from './option-fields';

/** Weights are with the goal, and families with the rules. */
const ELSEWHERE = ['weight', 'family', 'changeover'];

/** How the table is read. */
export function FormatPanel({ work }: { work: Work }): ReactNode {
  const rename = (title: string): void => edit((work) => ({ ...work, title: title || work.title, story: undefined }));
  return (
    <div className="form">
      <TextField label="Title" value={work.title} onCommit={rename} />
      <HeadingFields work={work} />
      <h2>Columns</h2>
      <div className="two">
        {FIELDS.filter((field) => ![...ELSEWHERE, ...DURATION_PARTS].includes(field)).map((field) => (
          <ColumnOption key={field} field={field} />
        ))}
      </div>
      <h2>A duration that is worked out</h2>
      <div className="two">
        {DURATION_PARTS.map((field) => (
          <ColumnOption key={field} field={field} />
        ))}
      </div>
      <h2>Rows and letters</h2>
      <Setting option="done" />
      <Setting option="where" />
      <Setting option="encoding" />
      <h2>Numbers and dates</h2>
      <div className="two">
        {settingNames('reading')
          .filter((option) => option !== 'weights')
          .map((option) => (
            <Setting key={option} option={option} />
          ))}
      </div>
    </div>
  );
}
