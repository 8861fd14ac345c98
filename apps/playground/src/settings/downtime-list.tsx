import { counted } from '@duefront/report';
import { FileUp, Plus, X } from 'lucide-react';
import { lazy, type ReactNode, Suspense } from 'react';
import type { Downtime, Options } from '../project/project';
import { attempt } from '../state/notices';
import { warnUnreadable } from '../state/opening';
import { setOptions } from '../state/work';
import { worker } from '../state/workers';
import { Button } from '../ui/button';
import { DraftInput } from '../ui/fields';
import { FileButton } from '../ui/file-button';

const DowntimeMachine = lazy(async () => ({ default: (await import('../machines/downtime-machine')).DowntimeMachine }));

/** A longer list comes from a file, and is best changed there. */
const MOST_EDITED = 50;

async function load(file: File): Promise<void> {
  const { value: downtime, refusal } = await worker.openDowntime(file);
  if (refusal) warnUnreadable(file.name, refusal);
  else setOptions({ downtime });
}

export function DowntimeList({ downtime, machines }: { downtime: Downtime[] } & Pick<Options, 'machines'>): ReactNode {
  const set = (downtime: Downtime[]): void => setOptions({ downtime });
  const editable = downtime.length <= MOST_EDITED;
  return (
    <fieldset className="field">
      <legend>Downtime</legend>
      {editable &&
        downtime.map((entry, place) => (
          <div key={place} className="downtime">
            {(['from', 'to'] as const).map((end) => (
              <DraftInput
                key={end}
                aria-label={`Downtime ${place + 1} ${end}`}
                placeholder={end}
                value={String(entry[end])}
                onCommit={(text) => set(downtime.with(place, { ...entry, [end]: text }))}
              />
            ))}
            <Button
              label={`Remove downtime ${place + 1}`}
              icon={X}
              iconOnly="always"
              tone="quiet"
              onClick={() => set(downtime.toSpliced(place, 1))}
            />
            {machines && (
              <Suspense>
                <DowntimeMachine
                  label={`Downtime ${place + 1} machine`}
                  machines={machines}
                  value={String(entry.machine ?? '')}
                  onChange={(machine) => set(downtime.with(place, { ...entry, machine: machine || undefined }))}
                />
              </Suspense>
            )}
          </div>
        ))}
      {editable && downtime.some(({ from, to }) => from === '' || to === '') && (
        <p className="hint">A period counts once it has both ends.</p>
      )}
      <div className="row">
        {editable ? (
          <Button label="Add downtime" icon={Plus} onClick={() => set([...downtime, { from: '', to: '' }])} />
        ) : (
          <Button label={`Remove all ${counted(downtime.length, 'period')}`} icon={X} onClick={() => set([])} />
        )}
        <FileButton label="From a file" icon={FileUp} tone="quiet" onFile={(file) => attempt(load(file))} />
      </div>
    </fieldset>
  );
}
