import { chartStyle } from '@duefront/charts';
import type { ReactNode } from 'react';
import { JobsPanel } from '../jobs/jobs-panel';
import { useTheme } from '../state/theme';
import { useWork } from '../state/work';
import { Dialogs } from './dialogs';
import { DropTarget } from './drop-target';
import { Header } from './header';
import { Notices } from './notices';
import { useShortcuts } from './use-shortcuts';
import { Views } from './views';

const CHART_STYLE = chartStyle();

export function App(): ReactNode {
  const theme = useTheme();
  const started = useWork().key > 0;
  useShortcuts();
  return (
    <div className={`app df-${theme}`}>
      <style>{CHART_STYLE}</style>
      <Header />
      {started && (
        <>
          <Views />
          <JobsPanel />
        </>
      )}
      <Dialogs />
      <DropTarget />
      <Notices />
    </div>
  );
}
