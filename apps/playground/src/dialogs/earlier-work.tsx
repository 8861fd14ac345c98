import { counted } from '@duefront/report';
import { type ReactNode, useEffect, useState } from 'react';
import { openEarlier } from '../state/opening';
import { closeDialog } from '../state/screen';
import { worker } from '../state/workers';
import { Tile } from '../ui/tile';

/** The lists that other jobs took the place of. Undo reaches them too, but only until a reload. */
export function EarlierWork(): ReactNode {
  const [lists, setLists] = useState<readonly { line: number; title: string; rows: number }[]>([]);
  useEffect(() => {
    // Where storage is switched off there are none; the first save says so.
    worker.listEarlier().then(setLists, () => undefined);
  }, []);
  if (lists.length === 0) return null;
  return (
    <>
      <h3>Earlier work in this browser</h3>
      <div className="tiles">
        {lists.map(({ line, title, rows }) => (
          <Tile
            key={line}
            title={title}
            text={counted(rows, 'row')}
            onClick={() => {
              closeDialog();
              openEarlier(title, line);
            }}
          />
        ))}
      </div>
    </>
  );
}
