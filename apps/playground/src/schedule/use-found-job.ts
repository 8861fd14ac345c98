import { jobOfRow } from '../project/project';
import { useFoundRow } from '../state/finding';
import type { Jobs } from '../state/solution';
import { useWork } from '../state/work';

/** The job that the search is at. Undefined for a row that is done, and while rows that were added or deleted are read. */
export function useFoundJob({ work, skipped }: Jobs): number | undefined {
  const row = useFoundRow();
  const isInStep = useWork().table.rows.length === work.table.rows.length;
  return row === undefined || !isInStep ? undefined : jobOfRow(row, skipped);
}
