import { checkOptions } from '@duefront/core/internal';

/** How CSV is spelled. TSV follows it too, but keeps its tabs. */
export interface CsvDialect {
  /** Begin with a byte-order mark, without which Excel does not read the file as UTF-8. Default: false. */
  readonly bom?: boolean;
  /** Default: a comma. */
  readonly separator?: ',' | ';' | '\t' | '|';
  /** The decimal mark of numbers. Text is written as it is. Default: a point. */
  readonly decimal?: 'point' | 'comma';
}

export const SEPARATORS = [',', ';', '\t', '|'] as const;

export function checkDialect(dialect: CsvDialect): void {
  checkOptions(dialect, { bom: 'boolean', separator: SEPARATORS, decimal: ['point', 'comma'] });
}

/**
 * How a dialect spells a number. Only a point between commas is sure to be a decimal mark: elsewhere `1,125` could be a
 * thousand times as much, and a fourth decimal settles that.
 */
export function numberWriter({ separator = ',', decimal = 'point' }: CsvDialect = {}): (value: number) => string {
  if (separator === ',' && decimal === 'point') return String;
  const mark = decimal === 'comma' ? ',' : '.';
  return (value) =>
    String(value)
      .replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0')
      .replace('.', mark);
}
