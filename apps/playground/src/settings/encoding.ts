import { createPatch } from '../project/patch';
import { notify } from '../state/notices';
import { warnUnreadable } from '../state/opening';
import { currentWork, edit, setOptions, toWork } from '../state/work';
import { worker } from '../state/workers';

/** The table holds text, so another encoding means reading the file's bytes again. One that does not fit changes nothing. */
export async function setEncoding(label: string): Promise<void> {
  const work = currentWork();
  const file = work.source?.file;
  if (!file || work.source.parts) {
    setOptions({ encoding: label });
    const text =
      'These jobs have no text file to decode again, so the encoding holds only for tables of rules from files.';
    return label === '' ? undefined : notify({ tone: 'info', text });
  }
  const { value, refusal } = await worker.decodeAgain(createPatch(undefined, work).project, file, label || undefined);
  if (!value) return warnUnreadable(file.name, refusal);
  if (work !== currentWork()) return currentWork().key === work.key ? setEncoding(label) : undefined;
  const { project, isAnew } = value;
  // As a list of its own, it leaves the edits of the old one among the earlier work.
  edit(() => (isAnew ? toWork({ ...project, source: work.source }) : { ...work, ...project }));
}
