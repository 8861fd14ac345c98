import { ArrowDown } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useEffect } from 'react';
import { FrontView } from '../front/front-view';
import { Status } from '../front/status';
import { ReadProblem } from '../jobs/read-problem';
import { ReadWarnings } from '../jobs/read-warnings';
import { ReleaseQuestion } from '../jobs/release-question';
import { useScreen } from '../state/screen';
import { useSolution } from '../state/solution';
import { useWork } from '../state/work';
import { Busy } from '../ui/busy';
import { Button } from '../ui/button';
import { Tabs } from '../ui/tabs';
import { Boundary } from './boundary';

const QuoteView = lazy(async () => ({ default: (await import('../quote/quote-view')).QuoteView }));
const TraceView = lazy(async () => ({ default: (await import('../trace/trace-view')).TraceView }));
const MetricView = lazy(async () => ({ default: (await import('../metric/metric-view')).MetricView }));

const TABS = [
  { key: 'front', label: 'Trade-offs' },
  { key: 'quote', label: 'Quote' },
  { key: 'trace', label: 'Algorithm M' },
  { key: 'metric', label: 'Metric' },
] as const;

/** On a narrow screen the jobs are below the views. A link would change the fragment, which holds shared jobs. */
function goToPanel(): void {
  const panel = document.querySelector('.panel');
  panel?.scrollIntoView();
  panel?.querySelector<HTMLElement>('[aria-selected="true"]')?.focus();
}

export function Views(): ReactNode {
  const { key, title, story } = useWork();
  const view = useScreen((screen) => screen.view);
  const jobs = useSolution((solution) => solution.jobs);
  const refusal = useSolution((solution) => solution.refusal);
  useEffect(() => {
    document.title = `${title} · duefront`;
  }, [title]);
  return (
    <main className="views">
      <div className="heading">
        <h1>{title}</h1>
        <Button label="Edit jobs" icon={ArrowDown} onClick={goToPanel} />
        {story && <p>{story}</p>}
      </div>
      <Tabs
        label="Views"
        tabs={TABS}
        current={view}
        onChange={(view) => useScreen.setState({ view })}
        aside={jobs && !refusal && view !== 'quote' && <Status />}
      >
        {refusal && <ReadProblem refusal={refusal} />}
        {!refusal && !jobs && <Busy label="Reading the jobs" />}
        {jobs && (
          <div className="stack" inert={!!refusal}>
            {!refusal && <ReadWarnings jobs={jobs} />}
            {!refusal && <ReleaseQuestion jobs={jobs} />}
            <Boundary key={`${key} ${view}`}>
              <Suspense fallback={<Busy label="Loading" />}>
                {view === 'front' && <FrontView />}
                {view === 'quote' && <QuoteView jobs={jobs} />}
                {view === 'trace' && <TraceView jobs={jobs} />}
                {view === 'metric' && <MetricView jobs={jobs} />}
              </Suspense>
            </Boundary>
          </div>
        )}
      </Tabs>
    </main>
  );
}
