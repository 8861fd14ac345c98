import type { Cell } from '../options';

/** One sheet of a workbook. A date cell holds its wall-clock time as if that were UTC. */
export interface Sheet {
  readonly name: string;
  readonly rows: readonly (readonly (Cell | Date)[])[];
}

/** What opens workbooks. The module `@duefront/xlsx` is one. */
export interface WorkbookReader {
  readSheets(bytes: Uint8Array): Promise<Sheet[]>;
}
