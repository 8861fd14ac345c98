import type { Field } from '@duefront/io';
import type { ReactNode } from 'react';
import { FIELD_NAMES } from '../jobs/columns';
import { useSolution } from '../state/solution';
import { currentWork, setOptions, useWork } from '../state/work';
import { SelectField, TextField } from '../ui/fields';
import { faultText } from '../ui/words';
import { CHOICES, TEXTS } from './catalogue';

/** No heading can be this: io trims them. */
const AUTOMATIC = ' ';

/** `bare` leaves out the error, for a place that shows it already. */
export function TextOption({ option, bare }: { option: keyof typeof TEXTS; bare?: boolean }): ReactNode {
  const value = String(useWork().options[option] ?? '');
  const refusal = useSolution((solution) => solution.refusal);
  const fault = refusal?.faults[0];
  const isMine = refusal?.setting?.option === option || (fault?.row === undefined && fault?.field === option);
  return (
    <TextField
      {...TEXTS[option]}
      value={value}
      error={fault && isMine && value !== '' && !bare ? faultText(fault) : undefined}
      onCommit={(text) => setOptions({ [option]: text })}
    />
  );
}

export function ChoiceOption({ option }: { option: keyof typeof CHOICES }): ReactNode {
  const { label, choices } = CHOICES[option];
  return (
    <SelectField
      label={label}
      value={useWork().options[option] ?? ''}
      choices={[{ value: '', label: 'Automatic' }, ...choices]}
      onChange={(value) => setOptions({ [option]: value })}
    />
  );
}

/** Empty text says that the field has no column; undefined leaves it to io. */
export function setColumn(field: Field, heading: string | undefined): void {
  const columns = Object.entries({ ...currentWork().options.columns, [field]: heading });
  setOptions({ columns: Object.fromEntries(columns.filter(([, value]) => value !== undefined)) });
}

export function ColumnOption({ field }: { field: Field }): ReactNode {
  const { table, options } = useWork();
  const found = useSolution(({ jobs, refusal }) => (jobs && !refusal ? (jobs.columns[field] ?? -1) : undefined));
  const chosen = options.columns?.[field];
  const { headings } = table;
  const guess = found === undefined || chosen !== undefined ? '' : `: ${headings[found] ?? 'none'}`;
  // A heading that is empty or repeated goes by its position.
  const columns = headings.map((heading, index) =>
    heading !== '' && headings.indexOf(heading) === headings.lastIndexOf(heading)
      ? { value: heading, label: heading }
      : { value: String(index + 1), label: `Column ${index + 1} ${heading}` },
  );
  return (
    <SelectField
      label={FIELD_NAMES[field]}
      value={chosen ?? AUTOMATIC}
      choices={[{ value: AUTOMATIC, label: `Automatic${guess}` }, ...columns, { value: '', label: 'None' }]}
      onChange={(value) => setColumn(field, value === AUTOMATIC ? undefined : value)}
    />
  );
}
