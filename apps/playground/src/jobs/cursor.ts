/** The cell that is open for editing. `place` counts the columns as they are shown. */
export interface Cursor {
  readonly row: number;
  readonly place: number;
  /** It should take the keyboard's focus. */
  readonly focus: boolean;
}
