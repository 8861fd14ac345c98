import type { ReactNode } from 'react';
import { DownloadDialog } from './download-dialog';
import { ExamplesDialog } from './examples-dialog';
import { OpenDialog } from './open-dialog';
import { PartDialog } from './part-dialog';
import { ShareDialog } from './share-dialog';
import { useOpening } from '../state/opening';
import { useScreen } from '../state/screen';

const DIALOGS = { examples: ExamplesDialog, open: OpenDialog, share: ShareDialog, download: DownloadDialog };

export function CurrentDialog(): ReactNode {
  const dialog = useScreen((screen) => screen.dialog);
  const undecided = useOpening((opening) => opening.undecided);
  if (undecided) return <PartDialog {...undecided} />;
  const Open = dialog && DIALOGS[dialog];
  return Open && <Open />;
}
