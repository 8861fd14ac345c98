import type { ReactNode } from 'react';
import { openFile, type Undecided, useOpening } from '../state/opening';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';

/** Asks which of a file's job lists to open. */
export function PartDialog({ file, option, choices }: Undecided): ReactNode {
  return (
    <Dialog title={`Which ${option}?`} onClose={() => useOpening.setState({ undecided: undefined })}>
      <p>{file.name} holds more than one. You can switch between them afterwards, above the table.</p>
      <div className="row">
        {choices.map((chosen, place) => (
          <Button key={place} label={chosen} onClick={() => openFile(file, { option, choices, chosen })} />
        ))}
      </div>
    </Dialog>
  );
}
