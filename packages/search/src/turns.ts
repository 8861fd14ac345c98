import type { Archive } from './archive';
import type { Task } from './task';

export interface Runner {
  readonly task: Task;
  /** Its part of the work, relative to the others'. */
  readonly share: number;
  /** The work that it counts as having had. A runner that starts in debt waits for the others to do as much. */
  debt: number;
}

/** Runs tasks in turns until the goal is settled or all have ended. The turn goes to whoever has had least. */
export function* takeTurns(archive: Archive, runners: Runner[]): Task {
  while (archive.open.length > 0 && runners.length > 0) {
    let runner = runners[0];
    for (const other of runners) if (other.debt < runner.debt) runner = other;
    const { done, value } = runner.task.next();
    if (done) runners.splice(runners.indexOf(runner), 1);
    else {
      runner.debt += value / runner.share;
      yield value;
    }
  }
}
