import { COLUMNS, type SettingName, SETTINGS } from '@duefront/io';
import type { ReactNode } from 'react';
import { useScreen } from '../state/screen';
import { setOptions, useWork } from '../state/work';
import { Button } from '../ui/button';
import type { Choice } from '../ui/fields';
import type { Refusal } from '../worker/messages';
import { choicesOf, ColumnOption, setColumn, Setting } from './option-fields';
import { TakeColumns } from './take-up';

const MOST_BUTTONS = 8;

interface AnswersProps {
  label: string;
  choices: readonly Choice[];
  onChoose: (value: string) => void;
}

function Answers({ label, choices, onChoose }: AnswersProps): ReactNode {
  return (
    <div className="row" role="group" aria-label={label}>
      <b aria-hidden>{label}</b>
      {choices.map((choice, place) => (
        <Button key={place} label={choice.label} onClick={() => onChoose(choice.value)} />
      ))}
    </div>
  );
}

/** The control that settles what io could not. */
export function SettingQuestion({ setting }: { setting: NonNullable<Refusal['setting']> }): ReactNode {
  const { option, field, choices, likeliest } = setting;
  const { options } = useWork();
  const name = option as SettingName;
  const { kind, label } = SETTINGS[name] ?? {};
  if (kind === 'choice') {
    return <Answers label={label} choices={choicesOf(name)} onChoose={(value) => setOptions({ [option]: value })} />;
  }
  if (option === 'start' && options.start === undefined) {
    return (
      <>
        <Button label="Start now" onClick={() => setOptions({ start: 'now' })} />
        <Setting option="start" bare />
      </>
    );
  }
  if (kind === 'text' || kind === 'cell' || kind === 'conditions') return <Setting option={name} bare />;
  if (option === 'pause') return <Button label="Let jobs pause" onClick={() => setOptions({ pause: true })} />;
  if (option !== 'columns' || !field) {
    return <Button label="Go to the rules" onClick={() => useScreen.setState({ panel: 'rules' })} />;
  }
  const few = choices.length > 0 && choices.length <= MOST_BUTTONS && new Set(choices).size === choices.length;
  return (
    <>
      {likeliest && (!few || Object.keys(likeliest).length > 1) && <TakeColumns columns={likeliest} />}
      {few ? (
        <Answers
          label={`${COLUMNS[field].label} column`}
          choices={choices.map((value) => ({ value, label: value }))}
          onChoose={(heading) => setColumn(field, heading)}
        />
      ) : (
        <ColumnOption field={field} />
      )}
      {field === 'duration' && <Setting option="duration" bare />}
    </>
  );
}
