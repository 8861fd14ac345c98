import type { ReactNode } from 'react';
import { EXAMPLES } from '../project/examples';
import { openExample } from '../state/opening';
import { closeDialog } from '../state/screen';
import { Dialog } from '../ui/dialog';
import { Tile } from '../ui/tile';
import { FamilyForm } from './family-form';

export function ExamplesDialog(): ReactNode {
  return (
    <Dialog title="Examples" wide onClose={closeDialog}>
      <div className="tiles">
        {EXAMPLES.map((example) => (
          <Tile
            key={example.file}
            title={example.title}
            text={example.story}
            onClick={() => {
              closeDialog();
              openExample(example);
            }}
          />
        ))}
      </div>
      <h3>Generate a family</h3>
      <FamilyForm />
      <p className="hint">
        An example takes the place of your jobs. Undo brings them back, and they are kept under Open jobs.
      </p>
    </Dialog>
  );
}
