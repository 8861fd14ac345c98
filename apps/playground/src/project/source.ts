/** The file that a list came from. It is kept if it holds other lists too, or may have to be decoded again. */
export interface Source {
  /** Differs for each time that a file is opened. */
  readonly id: number;
  /** A copy, since a file on disk can no longer be read once it has changed. Absent if the browser has lost it. */
  readonly file?: File;
  readonly parts?: Parts;
}

/** The lists of a file that holds several, and the one that was taken. */
export interface Parts {
  readonly option: 'sheet' | 'instance';
  readonly choices: readonly string[];
  readonly chosen: string;
}

/** Whether two lists are the same sheet or instance of one file. */
export function isSamePart(one: Source | undefined, other: Source): boolean {
  return one?.id === other.id && one.parts?.chosen === other.parts?.chosen;
}
