import { FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { EMPTY_PROJECT } from '../project/project';
import { useCellsDraft } from '../state/drafts';
import { openFile, openText } from '../state/opening';
import { closeDialog } from '../state/screen';
import { openProject } from '../state/work';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { FileButton } from '../ui/file-button';
import { EarlierWork } from './earlier-work';

const SAMPLE = 'id\trelease\tduration\tdue\nA\t0\t4\t12\nB\t1\t4\t5';

const forgetCells = (): void => useCellsDraft.setState('', true);

export function OpenDialog(): ReactNode {
  const text = useCellsDraft();
  const closeAnd = (open: () => void): void => {
    closeDialog();
    open();
  };
  return (
    <Dialog title="Open your jobs" onClose={closeDialog}>
      <div className="drop-zone">
        <FileUp size={26} aria-hidden />
        <p>Drop a CSV, XLSX, JSON or RPQ file anywhere on the page</p>
        <FileButton label="Choose a file" tone="primary" onFile={(file) => closeAnd(() => openFile(file))} />
      </div>
      <label className="field">
        <span>Or paste cells from a spreadsheet, with their headings</span>
        <textarea
          rows={5}
          wrap="off"
          spellCheck={false}
          placeholder={SAMPLE}
          value={text}
          onChange={(event) => useCellsDraft.setState(event.target.value, true)}
        />
      </label>
      <div className="row">
        <Button
          label="Open these cells"
          disabled={text.trim() === ''}
          onClick={() => closeAnd(() => openText(text, forgetCells))}
        />
        <Button label="Start a new list" tone="quiet" onClick={() => closeAnd(() => openProject(EMPTY_PROJECT))} />
      </div>
      <p className="hint">
        Each job needs a duration and a due date. An id, a release, a hard deadline and the jobs that it comes after are
        optional. Your jobs are read and solved in this browser, and are sent nowhere.
      </p>
      <EarlierWork />
    </Dialog>
  );
}
