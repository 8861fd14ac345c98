/** One sheet of a workbook. A date cell holds its wall-clock time as if that were UTC. */
export interface Sheet {
  readonly name: string;
  readonly rows: readonly (readonly (string | number | Date)[])[];
  /** Whether the workbook hides its tab. */
  readonly hidden?: boolean;
  /** The indexes of the rows that are hidden, by a filter or by hand. */
  readonly hiddenRows?: readonly number[];
  /** The first and last indexes of each range of merged cells. Its value is in its top left cell. */
  readonly merges?: readonly Readonly<Record<'top' | 'left' | 'bottom' | 'right', number>>[];
  /** By row and column, with gaps: how a whole number is shown if its format adds to it, as in `00042`. */
  readonly labels?: readonly (readonly (string | undefined)[] | undefined)[];
}

/** What opens workbooks. The module `@duefront/xlsx` is one. */
export interface WorkbookReader {
  readSheets(bytes: Uint8Array): Promise<Sheet[]>;
}
