import { type ReactNode, useState } from 'react';
import { readLocal, writeLocal } from '../state/local';
import { messageOf } from '../state/notices';
import { closeDialog } from '../state/screen';
import { pickedIndex, useSolution } from '../state/solution';
import { useWork } from '../state/work';
import { worker } from '../state/workers';
import { Busy } from '../ui/busy';
import { Callout } from '../ui/callout';
import { Dialog } from '../ui/dialog';
import { SwitchField } from '../ui/fields';
import { fileName, saveFile } from '../ui/save-file';
import { Tile } from '../ui/tile';
import type { Download } from '../worker/download';
import { BrokenLimits } from './broken-limits';

type Offer = readonly [kind: Download, title: string, text: string];

const OF_POINT: readonly Offer[] = [
  ['report.html', 'Report (HTML)', 'One page with the charts and the plan, to print or send'],
  ['plan.xlsx', 'Workbook (XLSX)', 'The trade-offs, the schedule and its settings as sheets'],
  ['schedule.csv', 'Schedule (CSV)', 'When each job starts and ends'],
  [
    'schedule.csv.settings.json',
    'Its settings (JSON)',
    'Put it beside the CSV, so that the plan can be checked or kept',
  ],
  ['plan.json', 'Plan (JSON)', 'The schedule with its settings, to check or keep'],
  ['schedule.ics', 'Calendar (ICS)', 'An event for each job, which a later calendar updates; needs dates'],
  ['schedule.svg', 'Gantt chart (SVG)', 'The schedule as a picture'],
  ['front.svg', 'Trade-off chart (SVG)', 'The front, with this point marked'],
];
const OF_ALL: readonly Offer[] = [
  ['front.csv', 'Trade-offs (CSV)', 'The figures of every point'],
  ['jobs.csv', 'Job list (CSV)', 'The jobs as they were understood, without the rules'],
];

/** It depends on the user's spreadsheet, and not on the jobs, so the browser remembers it. */
const EXCEL_KEY = 'duefront.excel';

export function DownloadDialog(): ReactNode {
  const work = useWork();
  const solution = useSolution();
  const [forExcel, setForExcel] = useState(() => readLocal(EXCEL_KEY) !== undefined);
  const [{ busy, problem }, setProgress] = useState<{ busy?: boolean; problem?: string }>({});
  // The answer to an earlier version stays on the page for a moment, and may break a limit or a rule of this one.
  const answer = !solution.refusal && solution.answer?.jobs.work === work ? solution.answer : undefined;
  const isAwaited = !answer && !solution.refusal && solution.running;
  const point = answer ? pickedIndex(solution) : -1;

  const download = async (kind: Download, serial: number): Promise<void> => {
    setProgress({ busy: true });
    try {
      saveFile(
        fileName(work.title, kind),
        await worker.download(serial, kind, point < 0 ? undefined : point, forExcel),
      );
      setProgress({});
    } catch (error) {
      setProgress({ problem: messageOf(error) });
    }
  };
  const tiles = (offers: readonly Offer[], possible: boolean): ReactNode => (
    <div className="tiles">
      {offers.map(([kind, title, text]) => (
        <Tile
          key={kind}
          title={title}
          text={text}
          disabled={!possible || (kind === 'schedule.ics' && answer?.jobs.clock.kind !== 'dates')}
          onClick={() => answer && void download(kind, answer.serial)}
        />
      ))}
    </div>
  );
  return (
    <Dialog title="Download" wide onClose={closeDialog}>
      {problem && <Callout tone="problem">{problem}</Callout>}
      {isAwaited ? (
        <Busy label="Solving" />
      ) : (
        <h3>{point < 0 ? 'There is no schedule to download' : `The schedule of point ${point + 1}`}</h3>
      )}
      {answer &&
        (point < 0 ? (
          <Callout tone="problem">{answer.headline}</Callout>
        ) : (
          <BrokenLimits answer={answer} index={point} />
        ))}
      {tiles(OF_POINT, point >= 0)}
      <h3>Tables</h3>
      {tiles(OF_ALL, !!answer)}
      <SwitchField
        label="CSV for Excel"
        hint="Marks the CSV files as UTF-8, and gives them the separator and the decimal mark of your own file."
        checked={forExcel}
        onChange={(on) => {
          setForExcel(on);
          writeLocal(EXCEL_KEY, on ? 'on' : undefined);
        }}
      />
      {busy && <Busy label="Writing the file" />}
    </Dialog>
  );
}
