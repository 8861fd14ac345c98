/**
 * A computation that can be put down and taken up again. It yields the work done since it last yielded, in units of
 * about one visit to one job. Counting work in place of time is what makes every run repeat exactly.
 */
export type Coroutine<Result = void> = Generator<number, Result, void>;
