import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { timeProcess } from './measure';
import { ROOT } from './paths';

export interface JobTable {
  readonly release: ArrayLike<number>;
  readonly duration: ArrayLike<number>;
  readonly due: ArrayLike<number>;
}

export interface CpSatOptions {
  /** Seconds for the whole front. Default: 10. */
  readonly timeLimit?: number;
  /** More arguments for the script. */
  readonly args?: readonly string[];
  /** Default: the one for fronts. */
  readonly script?: 'cpsat_front.py' | 'cpsat_shop.py';
}

/** What peers/cpsat_front.py prints. */
export interface CpSatFront {
  /** The proved points as [maxLateness, makespan], by rising lateness: the reverse of duefront's order. */
  readonly front: [number, number][];
  /** The front is complete. */
  readonly proved: boolean;
  /** Building and solving the models, without Python's start-up. */
  readonly seconds: number;
  /** Every undominated schedule that it saw, proved or not, in the same form as `front`. */
  readonly incumbents: [number, number][];
  /** The best schedule of the solve that was cut short. */
  readonly incumbent?: [number, number];
}

export const NO_CP_SAT =
  'CP-SAT was skipped: no Python with ortools was found. Install ortools-python from conda-forge, and set DUEFRONT_PYTHON to that Python.';

const python = (): string => process.env.DUEFRONT_PYTHON || 'python3';

/** The version of OR-Tools; undefined if the peer cannot run. */
export function cpSatVersion(): string | undefined {
  const probe = 'import ortools, ortools.sat.python.cp_model; print(ortools.__version__)';
  const { status, stdout } = spawnSync(python(), ['-c', probe], { encoding: 'utf8', timeout: 60_000 });
  return status === 0 ? stdout.trim() : undefined;
}

export function runCpSat(file: string, options: CpSatOptions = {}): unknown {
  const { timeLimit = 10, args = [] } = options;
  const script = join(ROOT, 'apps/bench/peers', options.script ?? 'cpsat_front.py');
  return JSON.parse(timeProcess(python(), [script, file, '--time-limit', String(timeLimit), ...args]).stdout);
}

/** Plain CSV, as both the peer and the command read it. */
export function toCsv({ release, duration, due }: JobTable): string {
  const rows = Array.from(release, (time, job) => `J${job + 1},${time},${duration[job]},${due[job]}\n`);
  return `id,release,duration,due\n${rows.join('')}`;
}
