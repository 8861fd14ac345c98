import { FileUp } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { openFile } from '../state/opening';
import { closeDialog } from '../state/screen';

/** A file may be dropped anywhere on the page. */
export function DropTarget(): ReactNode {
  // Entering a child comes before leaving its parent, so a count tells when the file has left the page.
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const listening = new AbortController();
    const on = (type: 'dragenter' | 'dragover' | 'dragleave' | 'drop', handle?: (files: FileList) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle?.(event.dataTransfer.files);
      };
      addEventListener(type, listener, listening);
    };
    on('dragenter', () => setDepth((depth) => depth + 1));
    on('dragleave', () => setDepth((depth) => Math.max(0, depth - 1)));
    on('dragover');
    on('drop', ([file]) => {
      setDepth(0);
      closeDialog();
      if (file) openFile(file);
    });
    return () => listening.abort();
  }, []);
  return (
    depth > 0 && (
      <div className="drop-target" aria-hidden>
        <FileUp size={36} />
        Drop to open these jobs
      </div>
    )
  );
}
