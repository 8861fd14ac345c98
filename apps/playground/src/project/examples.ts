import index from '../../../../examples/index.json';
import type { Options } from './project';

type FileOption = 'downtime' | 'changeover' | 'machines';

export interface Example {
  readonly file: string;
  readonly title: string;
  readonly story: string;
  /** `downtime`, `changeover` and `machines` name other files of the folder. */
  readonly options: Omit<Options, FileOption> & Partial<Record<FileOption, string>>;
}

export const EIGHT_POINTS: Example = {
  file: 'eight-points.csv',
  title: 'Six jobs, eight points',
  story: 'The paper allows n jobs at most n + 1 points. These six jobs of one length have eight.',
  options: {},
};

/** The first is what a new visitor sees. */
export const EXAMPLES: readonly Example[] = [...(index as Example[]), EIGHT_POINTS];

export const UNEQUAL_LENGTHS = EXAMPLES.find(({ file }) => file === 'print-shop.csv')!;
