// Columns which show that not every row is to be planned. They count only in a condition, so they lead to notes.
import { fold } from '../cells/cell';
import { quote, quoteAll } from '../errors';
import { firstRows, type Rows } from '../formats/rows';
import { keyOf } from './headings';
import type { Suggestion } from './unused-columns';

const SAMPLE = 10_000;
const STATUS = /(?:status|state|estado|situacao|statut|stato|zustand|状态|状態|ステータス|статус|состояние)$/;
/** Under such a heading, "yes" or "100%" says that the row is done. */
const FLAG = /^(?:is|percent|pct)?(?:done|completed?|finished|closed|cancell?ed|erledigt|progress)$/;
const DEPARTMENT = /^(?:dept|department|abteilung|departamento|setor|plant|site|werk|部门|车间|部署|цех)$/;
const YES = /^(?:y|yes|x|true|ja|si|sim|100 ?%?)$/;
const DONE = new RegExp(
  fold(`^(?:done|completed?|finished|closed|shipped|delivered|invoiced|resolved|cancell?ed|void|teco|erledigt|fertig|storniert|abgeschlossen
    (?:concluid|cancelad|finalizad|terminad)[ao]|termine|annule|已?完成|已?取消|完了|中止|(?:выполнен|завершен|отменен|закрыт|готов)[ао]?)$`).replace(
    ' ',
    '|',
  ),
);

/** Whether a heading is that of a status or a department. */
export function isForChoosingRows(heading: string): boolean {
  return [STATUS, FLAG, DEPARTMENT].some((words) => words.test(keyOf(heading)));
}

/** What to say about the `unused` columns of statuses and departments, where their cells tell rows apart. */
export function suggestConditions(rows: Rows, unused: readonly number[]): Suggestion[] {
  const headed = unused.slice(0, 200).filter((at) => isForChoosingRows(rows.headings[at]));
  const sample = headed.length > 0 ? firstRows(rows, SAMPLE) : [];
  return headed.slice(0, 3).flatMap((at): Suggestion | [] => {
    const [heading, key] = [rows.headings[at], keyOf(rows.headings[at])];
    const spellings = new Map(
      sample
        .map((cells) => String(cells[at] ?? '').trim())
        .reverse()
        .map((cell) => [fold(cell), cell]),
    );
    const values = [...spellings.values()].filter(Boolean).reverse();
    const done = DEPARTMENT.test(key) ? [] : values.filter((value) => (FLAG.test(key) ? YES : DONE).test(fold(value)));
    if (done.length > 0) {
      const note = `Every row is planned, even where ${quote(heading)} is ${done.map(quote).join(' or ')}. If those are done, say so.`;
      return { note, setting: { option: 'done', choices: [`${heading}=${done.join()}`] } };
    }
    if (values.length < 2 || FLAG.test(key)) return [];
    const note = `Every row is planned, whatever its ${quote(heading)}: ${quoteAll(values, 4)}. To plan only some, say which.`;
    return { note, setting: { option: 'where', choices: [`${heading}=${values[0]}`] } };
  });
}
