import type { Front } from '@duefront/core';
import type { Clock, JobList } from '@duefront/io';

/** What `front`, `schedule` and `approximate` find for one file. */
export interface Answer {
  readonly file: string;
  readonly list: JobList;
  readonly clock: Clock;
  readonly front: Front;
}
