import type { Row } from './suite';

/** Three significant digits, or a whole number with separators. */
export function formatNumber(value: number): string {
  return value.toLocaleString('en-US', value < 1000 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });
}

export function formatMs(ms: number): string {
  return ms < 1000 ? `${formatNumber(ms)} ms` : `${formatNumber(ms / 1000)} s`;
}

export function markdownTable(rows: readonly Row[]): string {
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  const verdict = (met?: boolean): string => (met === undefined ? '' : met ? 'yes' : '**no**');
  return [
    line(['Work', 'Figure', 'Target', 'Met']),
    line(['---', '---', '---', '---']),
    ...rows.map(({ work, figure, target = '', met }) => line([work, figure, target, verdict(met)])),
  ].join('\n');
}
