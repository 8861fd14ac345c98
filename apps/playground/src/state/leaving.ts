// Closing the page loses nothing: not a half-typed cell, and not the picked point.
import { axesOf } from '@duefront/core/internal';
import type { Place } from '../project/left-behind';
import { confirmDrafts, useCellsDraft, useOrderDraft } from './drafts';
import { readLocal, writeLocal } from './local';
import { isUntouched, lastEditedLink, rescueEdits, unsavedEdits, useSaved } from './saving';
import { pickedIndex, useSolution } from './solution';
import { currentWork, type Work } from './work';
import { worker } from './workers';

const PLACE_KEY = 'duefront.place';

/** The name that the list on show had when the page opened. It holds until the list is stored. */
let opened: { work: Work; name: string } | undefined;

function writePlace(): void {
  const work = currentWork();
  const solution = useSolution.getState();
  const { answer, pick, limits, chosen } = solution;
  // A search may find other points the next time, so the point is known by its second criterion too.
  const picked = answer && answer.points[pickedIndex(solution)]?.[axesOf(answer.request)[1].field];
  const { key, order } = useOrderDraft.getState();
  const place: Place = {
    version: 1,
    of: !isUntouched(work) ? String(work.line) : work === opened?.work ? opened.name : location.hash,
    ...{ pick, limits, chosen },
    stayAt: solution.stayAt ?? (pick === undefined ? undefined : (picked ?? undefined)),
    order: key === work.key ? order : undefined,
    cells: useCellsDraft.getState(),
    editedLink: lastEditedLink(),
  };
  writeLocal(PLACE_KEY, JSON.stringify(place));
}

export const lastPlace = (): Promise<Place | undefined> => worker.readPlace(readLocal(PLACE_KEY) ?? '');

/** Puts back what the last visit had picked and typed, if that was for the list on show, whose name is `name`. */
export function returnTo(place: Place | undefined, name: string): void {
  const work = currentWork();
  opened = { work, name };
  useCellsDraft.setState(place?.cells ?? '', true);
  if (place?.of !== name) return;
  const { pick, stayAt, limits, chosen, order } = place;
  useSolution.setState({ pick, stayAt, limits, chosen });
  if (order) useOrderDraft.setState({ key: work.key, order });
}

/** Gives false if edits may be lost. */
function leave(): boolean {
  confirmDrafts();
  writePlace();
  const isRescued = rescueEdits();
  return isRescued && !unsavedEdits().some(({ line }) => useSaved.getState().refused.includes(line));
}

export function watchForLeaving(): void {
  // A phone may end a hidden page without any further event.
  document.addEventListener('visibilitychange', () => document.hidden && leave());
  addEventListener('pagehide', leave);
  addEventListener('beforeunload', (event) => leave() || event.preventDefault());
}
