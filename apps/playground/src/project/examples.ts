import index from '../../../../examples/index.json';
import type { Options } from './project';

export interface Example {
  readonly file: string;
  readonly title: string;
  readonly story: string;
  /** `downtime` and `changeover` name other files of the folder. */
  readonly options: Omit<Options, 'downtime' | 'changeover'> & Partial<Record<'downtime' | 'changeover', string>>;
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
