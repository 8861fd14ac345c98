// The cells of `after`, as the ids that core takes.
import type { Fault, Scan } from '../cells/scan';
import { quote } from '../errors';
import type { ColumnChoice } from '../infer/columns';
import type { Cell } from '../options';
import type { DoneRow } from './done';
import { projectLinks, splitPredecessors } from './ids';

interface Listed {
  readonly scan: Scan;
  readonly choice: ColumnChoice;
  readonly after?: readonly Cell[];
  readonly ids?: readonly string[];
  readonly done: readonly DoneRow[];
  readonly keeping?: { readonly ids: ReadonlySet<string> };
}

const KINDS: Readonly<Record<string, string>> = { ss: 'start to start', ff: 'finish to finish', sf: 'start to finish' };

/** Each job's predecessors, without those that are done. Core drops those of the plan in force, since it knows when they ended. */
export function openPredecessors(list: Listed): (string[] | null)[] | undefined {
  const { after, ids, done, keeping } = list;
  if (!after) return undefined;
  if (done.length === 0 && !keeping) {
    checkLinks(list, after, ids);
    return splitPredecessors(after, ids);
  }
  const listed = new Set(ids ?? after.map((_, job) => String(job + 1)));
  const gone = new Set(done.map(({ id }) => id).filter((id) => !listed.has(id) && !keeping?.ids.has(id)));
  const known = [...listed, ...gone, ...(keeping?.ids ?? [])];
  checkLinks(list, after, known, gone);
  return splitPredecessors(after, known).map((names) => names && names.filter((id) => !gone.has(id)));
}

/** Refuses a project tool's links other than finish to start with no lag. One from a job that is `gone` holds already. */
function checkLinks(
  { scan, choice }: Listed,
  after: readonly Cell[],
  ids: readonly string[] | undefined,
  gone?: ReadonlySet<string>,
): void {
  const linksIn = projectLinks(ids);
  after.forEach((cell, job) => {
    const link = linksIn(String(cell)).find(
      ({ id, kind, lag }) => (kind !== 'fs' || lag) && !(gone?.has(id) && lag[0] !== '+'),
    );
    if (!link) return;
    const fault: Fault = {
      code: 'unsupported-rule',
      problem: () =>
        `the link ${quote(link.text)} ${link.kind === 'fs' ? 'has a lag' : `is ${KINDS[link.kind]}`}, and a job can only wait for another's end`,
      remedy: `Write ${quote(link.id)}${link.kind === 'fs' && link.lag[0] !== '-' ? ", and give a lag as that job's wait" : ', or delete the link'}`,
    };
    scan.report({ field: 'after', position: choice.positions.after! }, job, fault);
  });
  scan.throwFaults();
}
