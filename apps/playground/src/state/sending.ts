import { createPatch, type Patch } from '../project/patch';
import type { Work } from './work';

let sent: Work | undefined;

/** What turns the worker's copy into `work`. The caller must send it at once. */
export function patchTo(work: Work): Patch {
  const patch = createPatch(sent, work);
  sent = work;
  return patch;
}
