import type { Status } from '@duefront/core';

export const EXIT = {
  ok: 0,
  /** No schedule meets the request, or a result failed its check. */
  no: 1,
  badInput: 2,
  unknown: 3,
  /** A fault of ours. It is apart from 1 so that a script never takes a crash for a proof. */
  bug: 70,
  interrupted: 130,
} as const;

export const EXIT_OF_STATUS: Record<Status, number> = {
  optimal: EXIT.ok,
  feasible: EXIT.ok,
  infeasible: EXIT.no,
  unknown: EXIT.unknown,
};
