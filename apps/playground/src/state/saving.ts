import { create } from 'zustand';
import { notify } from './notices';
import { showDialog } from './screen';
import { currentWork, type Work } from './work';
import { worker } from './workers';

/** The version of the work that a reload would bring back. */
export const useSaved = create<{ work?: Work }>(() => ({}));

let untouched: Work | undefined;
let warned = false;
/** The key of the work that was last sent to be stored. */
let storedKey: number | undefined;
/** Examples as they came. */
export const samples = new WeakSet<Work>();

/** Until it is edited, work from a link or the opening example must not replace what is stored. */
export function leaveUnsaved(work: Work): void {
  untouched = work;
}

/** Stores the version that the worker has just been sent. */
export function saveWork(work: Work): void {
  if (work === untouched || work !== currentWork()) return;
  untouched = undefined;
  // A link in the address bar would win over the stored work on the next load.
  if (location.hash) history.replaceState(null, '', location.pathname + location.search);
  const continues = work.key === (storedKey ?? useSaved.getState().work?.key);
  storedKey = work.key;
  worker.save({ continues, sample: samples.has(work) }).then(
    (fromAnotherTab) => {
      useSaved.setState({ work });
      const text = 'Another tab had stored other work. That is now under Open jobs, as earlier work.';
      if (fromAnotherTab)
        notify({ tone: 'warning', text, action: { label: 'Show it', run: () => showDialog('open') } });
    },
    () => {
      const text = 'This browser would not store your work, so a reload will lose it. Download it, or copy a link.';
      if (!warned) notify({ tone: 'warning', text });
      warned = true;
    },
  );
}
