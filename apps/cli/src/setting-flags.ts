// The flags that say how to read a job list and what its rules are. They follow from io's tables of fields.
import {
  FIELDS,
  flagOf,
  type NeededSetting,
  printable,
  RULE_SETTINGS,
  type SettingName,
  settingNames,
  type Settings,
  SETTINGS,
} from '@duefront/io';
import { InvalidArgumentError, Option } from 'commander';

export const flagName = (option: string): string => `--${flagOf(option)}`;

const quoted = (example: string): string => (/[ =]/.test(example) ? `"${example}"` : example);

/** The flags under each heading of the help. */
export function settingOptions(): { reading: Option[]; rules: Option[]; files: Option[] } {
  const column = new Option(
    '--column <field=heading>',
    `name the column of ${FIELDS.join(', ')}, as in due="Ship by"; may be repeated`,
  );
  return {
    reading: [column.argParser(addColumn), ...settingNames('reading', 'clock', 'part').map(toOption)],
    rules: RULE_SETTINGS.map(toOption),
    files: [
      new Option('--settings <file>', 'take flags from this JSON file; those on the line win').argParser(
        onlyOnce('Put all in one file'),
      ),
      new Option('--save-settings <file>', 'write the flags of this run to such a file'),
    ],
  };
}

export const optionsOf = (group: 'plan' | 'order'): Option[] => settingNames(group).map(toOption);

/** Whether every value of a flag counts, where of others only the last does. */
export const isRepeatable = (name: string): boolean =>
  ['column', 'limit'].includes(name) || ['intervals', 'conditions'].includes(SETTINGS[name as SettingName]?.kind);

function toOption(name: SettingName): Option {
  const { value, help, example, choices, ifRepeated } = SETTINGS[name];
  const text = example ? `${help}, as in ${quoted(example)}` : help;
  const option = new Option(
    flagName(name) + (value ? ` <${value}>` : ''),
    isRepeatable(name) ? `${text}; may be repeated` : text,
  );
  if (isRepeatable(name)) return option.argParser((next, earlier: string[] = []) => [...new Set([...earlier, next])]);
  if (choices) return option.choices(Object.keys(choices));
  return ifRepeated ? option.argParser(onlyOnce(ifRepeated)) : option;
}

/** The flag that gives a setting, as a message suggests it. */
export function suggestedFlag({ option, field, choices, likeliest }: NeededSetting, heading = 'HEADING'): string {
  if (option === 'columns') {
    const flags = Object.entries(likeliest ?? { [field ?? 'FIELD']: heading })
      .map(([name, value]) => `--column ${name}=${/^\d+$/.test(value) ? value : `"${printable(value)}"`}`)
      .join(' ');
    return field === 'duration' && !likeliest?.quantity && !likeliest?.from
      ? `${flags}, or --duration N for all jobs`
      : flags;
  }
  if (option === 'weighted') return '--minimize weighted-tardiness, or --criteria weighted-late-jobs,lateness';
  const { kind, value, example } = SETTINGS[option as SettingName];
  if (kind === 'conditions' && choices.length > 0) return `${flagName(option)} ${quoted(printable(choices[0]))}`;
  if (kind === 'choice' || (kind === 'machines' && choices.length > 0))
    return `${flagName(option)} ${choices.join('|')}`;
  const flag = value ? `${flagName(option)} ${value.toUpperCase()}` : flagName(option);
  return example ? `${flag}, such as ${quoted(example)}` : flag;
}

function addColumn(text: string, columns: Settings['columns'] = {}): Settings['columns'] {
  const [, name = '', heading] = /^([^=]*)=(.*)$/s.exec(text) ?? [];
  const field = FIELDS.find((candidate) => candidate.toLowerCase() === name.trim().toLowerCase());
  if (!field) throw new InvalidArgumentError(`Write FIELD=HEADING, where FIELD is one of ${FIELDS.join(', ')}.`);
  if ((columns[field] ?? heading) !== heading) throw new InvalidArgumentError(`Name one column for ${field}, not two.`);
  return { ...columns, [field]: heading };
}

/** A second value would replace the first, and a rule would be lost. */
function onlyOnce(remedy: string): (text: string, earlier?: string) => string {
  return (text, earlier = text) => {
    if (earlier === text) return text;
    throw new InvalidArgumentError(`It is given twice. ${remedy}.`);
  };
}
