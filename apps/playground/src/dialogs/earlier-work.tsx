import { counted } from '@duefront/report';
import { Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { Earlier } from '../project/storage';
import { messageOf } from '../state/notices';
import { openEarlier } from '../state/opening';
import { useSaved } from '../state/saving';
import { closeDialog } from '../state/screen';
import { saveAgain } from '../state/solving';
import { worker } from '../state/workers';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';
import { Tile } from '../ui/tile';

const DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

function describe({ rows, unedited, savedAt }: Earlier): string {
  const when = savedAt === undefined ? 'no date' : `${unedited ? 'opened' : 'edited'} ${DATE.format(savedAt)}`;
  return `${counted(rows, 'row')}, ${when}`;
}

/** Deleting cannot be undone, so it asks first. */
function Entry({ list, onDelete }: { list: Earlier; onDelete: () => void }): ReactNode {
  const [asks, setAsks] = useState(false);
  const open = (): void => {
    closeDialog();
    openEarlier(list.title, list.id);
  };
  return (
    <li>
      <Tile title={list.title} text={describe(list)} onClick={open} />
      <Button
        label={asks ? 'Keep it' : `Delete ${list.title}`}
        icon={asks ? undefined : Trash2}
        iconOnly={asks ? undefined : 'always'}
        tone="quiet"
        onClick={() => setAsks(!asks)}
      />
      {asks && <Button label="Delete for good" onClick={onDelete} />}
    </li>
  );
}

/** The lists that other jobs took the place of. Undo reaches them too, but only until a reload. */
export function EarlierWork(): ReactNode {
  const [lists, setLists] = useState<readonly Earlier[]>([]);
  const [problem, setProblem] = useState<string>();
  const saved = useSaved();
  useEffect(() => {
    // Where storage is switched off there are none; the first save says so.
    worker.listEarlier().then(setLists, () => undefined);
  }, [saved]);
  const remove = async (id: number): Promise<void> => {
    await worker.deleteEarlier(id);
    setLists(await worker.listEarlier());
    if (useSaved.getState().refused.length > 0) saveAgain();
  };
  if (lists.length === 0) return null;
  return (
    <>
      <h3>Earlier work in this browser</h3>
      <p className="hint">
        What you edited stays until you delete it. Of lists that you only opened, the last five do.
      </p>
      {problem && <Callout tone="problem">{problem}</Callout>}
      <ul className="earlier">
        {lists.map((list) => (
          <Entry
            key={list.id}
            list={list}
            onDelete={() => void remove(list.id).catch((error) => setProblem(messageOf(error)))}
          />
        ))}
      </ul>
    </>
  );
}
