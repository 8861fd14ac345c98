import { Download, FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { attempt, notify, notifyOfEdit } from '../state/notices';
import { warnUnreadable } from '../state/opening';
import { currentWork, edit } from '../state/work';
import { worker } from '../state/workers';
import { Button } from '../ui/button';
import { FileButton } from '../ui/file-button';
import { fileName, saveFile } from '../ui/save-file';

/** Files that cannot be read, or that the jobs cannot be read with, change nothing. */
async function open(kind: 'settings' | 'plan', files: File[]): Promise<void> {
  const work = currentWork();
  const { source } = work;
  const { value, refusal } = await (kind === 'plan'
    ? worker.openPlan(files)
    : worker.openSettings(files, source?.parts ? undefined : source?.file));
  if (!value) return warnUnreadable(`The ${kind}`, refusal);
  if (work !== currentWork())
    return notify({ tone: 'warning', text: `The jobs changed meanwhile. Open the ${kind} again.` });
  const { table, options, goal, notes } = value.project;
  const decoded = options.encoding !== work.options.encoding && { table, notes };
  edit(() => ({ ...work, ...decoded, options, goal }));
  notifyOfEdit([kind === 'plan' ? 'The plan is in force.' : 'The settings are in force.', ...value.notes].join(' '));
}

async function save(): Promise<void> {
  saveFile(fileName(currentWork().title, 'settings.json'), new Blob([await worker.settingsText()]));
}

/** The files that the command's --settings, --save-settings and --keep take. */
export function SettingsFiles(): ReactNode {
  return (
    <>
      <div className="field">
        <div className="row">
          <FileButton
            label="Open settings"
            icon={FileUp}
            multiple
            onFile={(_, files) => attempt(open('settings', files))}
          />
          <Button label="Save settings" icon={Download} onClick={() => attempt(save())} />
        </div>
        <p className="hint">
          The rules, the goal and the plan in force, as the command reads them. Choose any files that the settings name
          along with them.
        </p>
      </div>
      <div className="field">
        <div className="row">
          <FileButton
            label="Keep a plan from a file"
            icon={FileUp}
            multiple
            onFile={(_, files) => attempt(open('plan', files))}
          />
        </div>
        <p className="hint">A plan that was downloaded or that the command wrote, or a table of id and start.</p>
      </div>
    </>
  );
}
