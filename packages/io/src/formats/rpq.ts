import { type ErrorCode, MAX_JOBS } from '@duefront/core';
import { quote, quoteAll, ReadError } from '../errors';
import { tooManyJobs } from '../limits';
import { checkCells, type Rows } from './rows';

interface Line {
  readonly text: string;
  readonly row: number;
  /** Where the next line begins. */
  readonly end: number;
}

const COUNT = /^(\d+)(?:[\s,;]+3)?[,;]*$/;
const HEADINGS = ['r', 'p', 'q'];

/** The lines after `previous` that are neither empty nor comments. */
function* linesAfter(text: string, previous = { row: 0, end: 0 }): Generator<Line> {
  const line = /([^\r\n]*)(?:\r\n?|\n|$)/y;
  line.lastIndex = previous.end;
  for (let row = previous.row + 1; line.lastIndex < text.length; row++) {
    const content = (line.exec(text)?.[1] ?? '').replace(/(?:#|\/\/).*/, '').trim();
    if (content !== '') yield { text: content, row, end: line.lastIndex };
  }
}

function fields(line: string): string[] {
  return line.split(line.includes(';') ? /\s*;\s*/ : /,?\s/.test(line) ? /,?\s+/ : ',', 10);
}

const isNumeric = (line: string): boolean => /^[-+\u2212]?\.?\d/.test(line);

/** A count, then rows of three numbers; before the count, at most a few lines of text. */
export function looksLikeRpq(text: string): boolean {
  const lines: string[] = [];
  for (const line of linesAfter(text.slice(0, 4096))) if (lines.push(line.text) === 6) break;
  const at = lines.findIndex(isNumeric);
  if (at < 0 || !COUNT.test(lines[at]) || lines.slice(0, at).some((line) => /[,;\t|]/.test(line))) return false;
  const next = lines[at + 1];
  return next === undefined ? at === 0 : isNumeric(next) && fields(next).length === 3;
}

/** Opens one instance of the benchmark format: a count, then a row `r p q` for each job. */
export function openRpq(text: string, label: string | undefined): Rows {
  const count = pick(findInstances(text), label);
  const size = parseInt(count.text);
  if (size > MAX_JOBS) throw tooManyJobs();
  const each: Rows['each'] = (visit) => {
    let seen = 0;
    for (const line of linesAfter(text, count)) {
      const cells = fields(line.text);
      if (seen === size && (cells.length !== 3 || !isNumeric(line.text))) break;
      if (!isNumeric(line.text) && cells.length !== 3) break;
      if (cells.length !== 3) {
        const place = { row: line.row };
        throw new ReadError('bad-row', `found ${quote(line.text)}`, 'Give three numbers: r, p and q', { place });
      }
      if (++seen > size) break;
      checkCells(cells, HEADINGS, line.row);
      if (visit(cells, line.row)) return;
    }
    if (seen === size) return;
    const problem = `the count is ${size}, and ${seen > size ? 'more' : `only ${seen}`} rows of r, p and q follow`;
    throw new ReadError('bad-count', problem, 'Correct the count, or the rows', { place: { row: count.row } });
  };
  const estimate = Math.min(size, text.length);
  return {
    headings: [...HEADINGS],
    notes: [],
    defaults: { point: 'decimal', rpq: true },
    estimate,
    strict: true,
    each,
  };
}

/** The count line of each instance, by label. Answers are told from instances by what follows their first number. */
function findInstances(text: string): Map<string, Line> {
  const instances = new Map<string, Line>();
  let label = '';
  let count: Line | null = null;
  let first = true;
  for (const line of linesAfter(text)) {
    if (count && (first || beginsJobs(count, line, label))) {
      const name = label && !instances.has(label) ? label : String(instances.size + 1);
      instances.set(name, count);
      first = false;
    }
    if (count) label = '';
    count = COUNT.test(line.text) ? line : null;
    if (!isNumeric(line.text)) label = line.text.replace(/:$/, '').trim();
  }
  if (first && count) instances.set('1', count);
  return instances;
}

/** An optimum followed by an order of three jobs also looks like a count and a row. */
function beginsJobs(count: Line, next: Line, label: string): boolean {
  const cells = fields(next.text);
  if (cells.length !== 3 || !isNumeric(next.text)) return false;
  const isOrder = ['012', '123'].includes([...cells].sort().join(''));
  return !isOrder || /^(?:data|inst)/i.test(label) || (label === '' && parseInt(count.text) === 1);
}

function pick(instances: ReadonlyMap<string, Line>, label: string | undefined): Line {
  const labels = [...instances.keys()];
  const wanted = label?.replace(/:$/, '').toLowerCase() ?? (labels.length === 1 ? labels[0].toLowerCase() : null);
  const found = instances.get(labels.find((name) => name.toLowerCase() === wanted) ?? '');
  if (found) return found;
  const setting = { option: 'instance', choices: labels } as const;
  const problem =
    label === undefined ? `this file holds ${labels.length} instances` : `no instance is labelled ${quote(label)}`;
  const code: ErrorCode = label === undefined ? 'ambiguous-instance' : 'unknown-instance';
  throw new ReadError(code, problem, `Choose among ${quoteAll(labels, 10)}`, { setting });
}
