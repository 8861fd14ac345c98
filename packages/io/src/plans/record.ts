// What a plan records of how it was made. JSON has it in `request`, a workbook in a sheet, and a table in a file beside it.
import { type Front, toResult } from '@duefront/core';
import { criteriaOf, isNewQuestion, objectivesOf } from '@duefront/core/internal';
import { ReadError, within } from '../errors';
import { isWorkbook } from '../formats/source';
import type { Sheet } from '../formats/sheet';
import type { ReadOptions, Settings, Source } from '../options';
import { readSettingsFile, type SettingsFile, settingsJson } from '../settings/file';
import type { Clock } from '../time/clock';
import { keptTable } from './kept-table';
import { savedResult, settingsOfResult } from './saved-result';

/** @internal The settings of a plan, what it was made for, and what the next plan needs beside its rows. */
export type PlanRecord = Settings & Pick<SettingsFile, 'minimize' | 'plan'>;

/** @internal The record of a front's plan; undefined if there is nothing to record. */
export function recordOf(front: Front, settings: Settings, clock: Clock): PlanRecord | undefined {
  const { instance, request } = front;
  const { history, fingerprint } = toResult(front, { schedules: false });
  const quoted = request.quote && instance.ids?.slice(-request.quote.newJobs);
  const plan = { history: history && keptTable(history, clock.unit, (time) => clock.json(+time)), fingerprint, quoted };
  const record = {
    ...settings,
    ...(isNewQuestion(request) || request.minimize === 'makespan'
      ? { minimize: objectivesOf(request).map(({ name }) => name) }
      : {}),
    ...((history ?? fingerprint ?? quoted) && { plan }),
  };
  return Object.keys(record).length > 0 ? record : undefined;
}

/** @internal The record in a result or a workbook, or else that in `record`. `version` is a result's. */
export async function readRecord(
  source: Source,
  { workbooks, record }: Pick<ReadOptions, 'workbooks'> & { record?: Source },
): Promise<(PlanRecord & { version?: number }) | undefined> {
  const saved = await savedResult(source);
  if (saved) {
    const request = (saved.request ?? {}) as Front['request'];
    const minimize = criteriaOf(request).length > 0 ? objectivesOf(request).map(({ name }) => name) : undefined;
    return { ...(await settingsOfResult(saved)), minimize, version: saved.version as number };
  }
  const sheets = isWorkbook(source) && workbooks ? await (await workbooks()).readSheets(source as Uint8Array) : [];
  const text = record ?? recordIn(sheets);
  return text === undefined ? undefined : ((await readSettingsFile(text)) as PlanRecord);
}

const HEADINGS = ['duefront setting', 'value'];
/** Well below the 32,767 characters of a cell, also once some of them are spelled out. */
const PIECE = 4000;

/** @internal A row for each setting, with its value as JSON. A long value goes on in further rows of the same name. */
export function recordSheet(record: PlanRecord): { headings: string[]; rows: string[][] } {
  const rows = Object.entries(settingsJson(record)).flatMap(([key, value]) => {
    // A spreadsheet may trim a cell or rewrite unusual characters, and leaves their escapes alone.
    const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    const json = JSON.stringify(value).replace(/[^ -~\u00c0-\u1fff]|(?<= ) /g, escape);
    const pieces = json.match(new RegExp(`.{1,${PIECE}}(?<! )(?! )|.+`, 'g')) ?? [];
    return pieces.map((piece) => [key, piece]);
  });
  return { headings: HEADINGS, rows };
}

/** The sheet of settings as the text of a file of them. */
function recordIn(sheets: readonly Sheet[]): string | undefined {
  const sheet = sheets.find(({ rows }) => rows[0]?.[0] === HEADINGS[0]);
  if (!sheet) return undefined;
  const values = new Map<string, string>();
  for (const [key = '', piece = ''] of sheet.rows.slice(1))
    if (key !== '') values.set(String(key), (values.get(String(key)) ?? '') + String(piece));
  const entries = [...values].map(([key, json]): [string, unknown] => {
    try {
      return [key, JSON.parse(json)];
    } catch {
      const problem = `in the sheet "${sheet.name}", the value of "${key}" is not JSON`;
      throw within(new ReadError('bad-json', problem, 'Put text in double quotes, or delete the row'), 'settings');
    }
  });
  return JSON.stringify(Object.fromEntries(entries));
}
