import { Check, Redo2, Undo2 } from 'lucide-react';
import { lazy, type ReactNode, Suspense } from 'react';
import { FormatPanel } from '../settings/format-panel';
import { rulesInForce, RulesPanel } from '../settings/rules-panel';
import { Boundary } from '../shell/boundary';
import { useOpenDrafts } from '../state/drafts';
import { useSaved } from '../state/saving';
import { useScreen } from '../state/screen';
import { useSolution } from '../state/solution';
import { saveAgain } from '../state/solving';
import { redoEdit, undoEdit, useHistory } from '../state/work';
import { Busy } from '../ui/busy';
import { Button } from '../ui/button';
import { Tabs } from '../ui/tabs';
import { JobsEditor } from './jobs-editor';

const GoalPanel = lazy(async () => ({ default: (await import('../settings/goal-panel')).GoalPanel }));

export function JobsPanel(): ReactNode {
  const { past, present: work, future } = useHistory();
  const panel = useScreen((screen) => screen.panel);
  const jobs = useSolution((solution) => solution.jobs);
  const isTyping = useOpenDrafts((drafts) => drafts.length > 0);
  const saved = useSaved((state) => state.work === work) && !isTyping;
  const isRefused = useSaved(({ refused }) => refused.length > 0);
  const tabs = [
    { key: 'jobs', label: 'Jobs', count: jobs?.instance.size },
    { key: 'goal', label: 'Goal' },
    { key: 'rules', label: 'Rules', count: jobs && rulesInForce(jobs) },
    { key: 'format', label: 'Format' },
  ] as const;
  const icon = { iconOnly: 'always', tone: 'quiet' } as const;
  const aside = (
    <div className="tools">
      {saved && (
        <span className="saved" title="Stored in this browser">
          <span>
            <Check size={14} aria-hidden />
            Saved
          </span>
        </span>
      )}
      <Button label="Undo" icon={Undo2} {...icon} disabled={past.length === 0} onClick={undoEdit} />
      <Button label="Redo" icon={Redo2} {...icon} disabled={future.length === 0} onClick={redoEdit} />
    </div>
  );
  return (
    <aside className="panel" data-dates={jobs?.clock.kind === 'dates'} aria-label="Your jobs and rules">
      {isRefused && (
        <div className="row not-saved">
          <b>Not saved: the browser refused</b>
          <Button label="Try again" onClick={saveAgain} />
        </div>
      )}
      <Tabs label="Input" tabs={tabs} current={panel} onChange={(panel) => useScreen.setState({ panel })} aside={aside}>
        {panel === 'jobs' && <JobsEditor key={work.key} work={work} />}
        {panel === 'goal' && (
          <Boundary>
            <Suspense fallback={<Busy label="Loading" />}>
              <GoalPanel work={work} />
            </Suspense>
          </Boundary>
        )}
        {panel === 'rules' && <RulesPanel work={work} />}
        {panel === 'format' && <FormatPanel work={work} />}
      </Tabs>
    </aside>
  );
}
