import type { Instance } from '@duefront/core';
import { timeOf } from './units';

/** How to word problems, and what else to work out. */
export interface VerifyOptions {
  /** How messages show a time, given in the instance's units. Default: as that number. */
  readonly formatTime?: (time: number) => string;
  /** For a plan: also give its late jobs, tardiness and flow time. */
  readonly sums?: boolean;
  /** For a result: also give the claims that were `skipped`. */
  readonly skipped?: boolean;
}

const MOST_LISTED = 50;

/** Collects what is wrong, in words. */
export class Problems {
  count = 0;
  /** Goes before each message. */
  where = '';
  private readonly listed: string[] = [];

  constructor(
    private readonly instance: Instance,
    private readonly options: VerifyOptions,
  ) {
    if (ArrayBuffer.isView((instance as Partial<Instance> | null)?.jobs?.due)) return;
    throw new TypeError('Expected an instance. Pass what createInstance returned, or the "instance" of a job list.');
  }

  add(message: string): void {
    const sentence = this.where + message;
    if (++this.count <= MOST_LISTED) this.listed.push(`${sentence.charAt(0).toUpperCase()}${sentence.slice(1)}.`);
  }

  job(index: number): string {
    return `"${this.instance.ids?.[index] ?? index + 1}"`;
  }

  time(ticks: number): string {
    return (this.options.formatTime ?? String)(timeOf(this.instance, ticks));
  }

  list(): string[] {
    const more = this.count - this.listed.length;
    return more > 0 ? [...this.listed, `And ${more} more.`] : this.listed;
  }
}
