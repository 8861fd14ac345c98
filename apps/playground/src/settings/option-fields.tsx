import { type Cell, COLUMNS, type Field, type SettingName, SETTINGS } from '@duefront/io';
import { lazy, type ReactNode, Suspense } from 'react';
import { columnNamed, type Options, type PeriodOption } from '../project/project';
import { useIsKept } from '../replanning/lazy';
import { attempt } from '../state/notices';
import { useSolution } from '../state/solution';
import { currentWork, setOptions, useWork } from '../state/work';
import { type Choice, SelectField, SwitchField, TextField } from '../ui/fields';
import { faultText } from '../ui/words';
import { setEncoding } from './encoding';

const PeriodList = lazy(async () => ({ default: (await import('./period-list')).PeriodList }));
const ChangeoverField = lazy(async () => ({ default: (await import('./changeover-field')).ChangeoverField }));
const MachinesField = lazy(async () => ({ default: (await import('../machines/machines-field')).MachinesField }));

/** No heading can be this: io trims them. */
const AUTOMATIC = ' ';

export function choicesOf(option: SettingName): Choice[] {
  return Object.entries(SETTINGS[option].choices ?? {}).map(([value, label]) => ({ value, label }));
}

/** The control for one of io's settings, by its kind. `bare` leaves out the error, for a place that shows it already. */
export function Setting({ option, bare }: { option: SettingName; bare?: boolean }): ReactNode {
  const { kind, label, hint = '' } = SETTINGS[option];
  const { options } = useWork();
  const value = options[option as keyof Options] as Cell | boolean | undefined;
  const set = (value: string | boolean): void => setOptions({ [option]: value });
  switch (kind) {
    case 'intervals':
      return (
        <Suspense>
          <PeriodList option={option as PeriodOption} options={options} />
        </Suspense>
      );
    case 'conditions':
      return <TextSetting {...{ option, bare }} value={[value ?? []].flat().join('; ')} />;
    case 'machines':
      return (
        <Suspense>
          <MachinesField machines={options.machines}>
            <ColumnOption field="machine" label="Column of the jobs’ machines" />
          </MachinesField>
        </Suspense>
      );
    case 'changeovers':
      return (
        <Suspense>
          <ChangeoverField changeover={options.changeover}>
            <ColumnOption field="family" />
            <ColumnOption field="changeover" />
          </ChangeoverField>
        </Suspense>
      );
    case 'switch':
      return <SwitchField {...{ label, hint }} checked={value === true} onChange={set} />;
    case 'choice': {
      const choices = [{ value: '', label: 'Automatic' }, ...choicesOf(option)];
      return <SelectField {...{ label, choices }} value={String(value ?? '')} onChange={set} />;
    }
    default:
      return <TextSetting {...{ option, bare }} value={String(value ?? '')} />;
  }
}

function TextSetting({ option, value, bare }: { option: SettingName; value: string; bare?: boolean }): ReactNode {
  const { kind, label, unset, example, hint } = SETTINGS[option];
  const refusal = useSolution((solution) => solution.refusal);
  const isNow = useIsKept() && option === 'start';
  const fault = refusal?.faults[0];
  const isMine =
    refusal?.setting?.option === option ||
    refusal?.input === option ||
    (fault?.row === undefined && fault?.field === option);
  const commit = (text: string): void => {
    if (option === 'encoding') attempt(setEncoding(text));
    else setOptions({ [option]: kind === 'conditions' && text ? text.split(/;\s*(?=[^;]+[=>])/) : text });
  };
  return (
    <TextField
      label={isNow ? 'Plan from now, which is' : label}
      placeholder={unset}
      hint={[example && !hint?.includes(example) && `Such as “${example}”.`, hint].filter(Boolean).join(' ')}
      value={value}
      error={fault && isMine && value !== '' && !bare ? faultText(fault) : undefined}
      onCommit={commit}
    />
  );
}

/** Empty text says that the field has no column; undefined leaves it to io. */
export function setColumn(field: Field, heading: string | undefined): void {
  setColumns({ [field]: heading });
}

export function setColumns(changes: Options['columns']): void {
  const columns = Object.entries({ ...currentWork().options.columns, ...changes });
  setOptions({ columns: Object.fromEntries(columns.filter(([, value]) => value !== undefined)) });
}

export function ColumnOption({ field, label = COLUMNS[field].label }: { field: Field; label?: string }): ReactNode {
  const { table, options } = useWork();
  const found = useSolution(({ jobs, refusal }) => (jobs && !refusal ? (jobs.columns[field] ?? -1) : undefined));
  const chosen = options.columns?.[field];
  const { headings } = table;
  const guess = found === undefined || chosen !== undefined ? '' : `: ${headings[found] ?? 'none'}`;
  // A heading that is empty or repeated goes by its position, as does one that the file does not have.
  const columns = headings.map((heading, index) =>
    !table.defaults?.rpq && heading !== '' && headings.indexOf(heading) === headings.lastIndexOf(heading)
      ? { value: heading, label: heading }
      : { value: String(index + 1), label: `Column ${index + 1} ${heading}` },
  );
  return (
    <SelectField
      label={label}
      value={chosen === undefined ? AUTOMATIC : (columns[columnNamed(headings, chosen)]?.value ?? chosen)}
      choices={[{ value: AUTOMATIC, label: `Automatic${guess}` }, ...columns, { value: '', label: 'None' }]}
      onChange={(value) => setColumn(field, value === AUTOMATIC ? undefined : value)}
    />
  );
}
