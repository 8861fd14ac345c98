import type { Archive } from './archive';
import type { Coroutine } from './coroutine';

export interface Member {
  readonly coroutine: Coroutine;
  /** Its part of the work, relative to the others'. */
  readonly share: number;
  /** Its work so far, divided by its share. One that starts above 0 waits until the others have done as much. */
  virtualTime: number;
}

/**
 * Runs the portfolio's members in turns until the goal is settled or all have ended. This is stride scheduling: the
 * member with the least virtual time goes next.
 */
export function* interleave(archive: Archive, members: Member[]): Coroutine {
  while (archive.open.length > 0 && members.length > 0) {
    let member = members[0];
    for (const other of members) if (other.virtualTime < member.virtualTime) member = other;
    const { done, value } = member.coroutine.next();
    if (done) members.splice(members.indexOf(member), 1);
    else {
      member.virtualTime += value / member.share;
      yield value;
    }
  }
}
