import { Download, FolderOpen, LayoutGrid, Link, Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { showDialog } from '../state/screen';
import { toggleTheme, useTheme } from '../state/theme';
import { Button } from '../ui/button';

export function Header(): ReactNode {
  const dark = useTheme() === 'dark';
  return (
    <header className="header">
      <p className="brand">
        <img src="icon.svg" alt="" width={26} height={26} />
        <b>duefront</b>
        <span>Every best trade-off in planning a machine</span>
      </p>
      <Button
        label="Examples"
        icon={LayoutGrid}
        iconOnly="narrow"
        tone="quiet"
        onClick={() => showDialog('examples')}
      />
      <Button label="Share" icon={Link} iconOnly="narrow" tone="quiet" onClick={() => showDialog('share')} />
      <Button label="Download" icon={Download} iconOnly="narrow" tone="quiet" onClick={() => showDialog('download')} />
      <Button
        label={dark ? 'Use the light theme' : 'Use the dark theme'}
        icon={dark ? Sun : Moon}
        iconOnly="always"
        tone="quiet"
        onClick={toggleTheme}
      />
      <Button label="Open jobs" icon={FolderOpen} iconOnly="narrow" tone="primary" onClick={() => showDialog('open')} />
    </header>
  );
}
