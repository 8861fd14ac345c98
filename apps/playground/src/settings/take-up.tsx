import { COLUMNS, type Field, type NeededSetting, type SettingName, SETTINGS } from '@duefront/io';
import type { ReactNode } from 'react';
import { takeListed } from '../machines/lazy';
import { columnNamed } from '../project/project';
import { useScreen } from '../state/screen';
import { setOptions, useWork } from '../state/work';
import { Button } from '../ui/button';
import { Setting, setColumns } from './option-fields';

/** Names several columns at once, as io suggests them. */
export function TakeColumns({ columns }: { columns: NonNullable<NeededSetting['likeliest']> }): ReactNode {
  const { headings, defaults } = useWork().table;
  const parts = (Object.entries(columns) as [Field, string][]).map(([field, name]) => {
    const column = defaults?.rpq ? `column ${name}` : `“${headings[columnNamed(headings, name)] ?? name}”`;
    return `${column} as the ${COLUMNS[field].noun}`;
  });
  return <Button label={`Use ${parts.join(', ')}`} onClick={() => setColumns(columns)} />;
}

/** The control that acts on a note, where the command would name a flag. */
export function TakeUp({ setting: { option, field, choices, likeliest } }: { setting: NeededSetting }): ReactNode {
  const { options } = useWork();
  if (likeliest) return <TakeColumns columns={likeliest} />;
  // This note names the duration's column too, so "it" would not say which is meant.
  if (field === 'quantity') return <TakeColumns columns={{ quantity: choices[0] }} />;
  if (field) {
    const { rule = field === 'weight' ? 'weights' : `the ${COLUMNS[field].noun}` } = COLUMNS[field];
    return <Button label={`Use it for ${rule}`} onClick={() => setColumns({ [field]: choices[0] })} />;
  }
  if (option === 'machines') return <Button label="Use these machines" onClick={takeListed} />;
  if (option === 'done') {
    const done = [options.done ?? [], choices[0]].flat();
    return <Button label="Those are done" onClick={() => setOptions({ done })} />;
  }
  if (option === 'where' || option === 'day' || option === 'encoding') return <Setting option={option} bare />;
  const panel =
    option === 'weighted' || option === 'weights'
      ? 'goal'
      : SETTINGS[option as SettingName]?.group === 'reading'
        ? 'format'
        : 'rules';
  return <Button label={`Go to the ${panel}`} onClick={() => useScreen.setState({ panel })} />;
}
