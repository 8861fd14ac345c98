import { counted } from '@duefront/report';
import { Bookmark, ChartGantt, Crosshair, List, Maximize2, Plus, ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { FindField } from '../jobs/find-field';
import { addMachine } from '../machines/lazy';
import { keepPlan } from '../replanning/lazy';
import { useSolution } from '../state/solution';
import { Button } from '../ui/button';
import { Card } from '../ui/card';
import { Gantt } from './gantt';
import { ScheduleList } from './schedule-list';
import { blamedSpan, nextMoveSpan } from './spans';
import { MOST_ROWS, type Subject, subjectOf } from './subject';
import { useView } from './use-view';

export function ScheduleCard(): ReactNode {
  const subject = subjectOf(useSolution());
  return subject && <Schedule subject={subject} />;
}

function Schedule({ subject }: { subject: Subject }): ReactNode {
  const { jobs, plan, blame } = subject;
  const view = useView(subject);
  const [asList, setAsList] = useState(false);
  const reasons = useSolution((solution) => (solution.unmet ? undefined : solution.reasons));
  const listed = asList && plan;
  const canZoomTo = jobs.instance.size > MOST_ROWS && !listed;
  const hint = canZoomTo
    ? 'Zoom in to see single jobs, pin them and drag their dates.'
    : jobs.instance.rules.kept
      ? 'Drag the flags for now and the freeze. Point at a job to mark it as done.'
      : jobs.instance.rules.machines
        ? 'Drag a job to another lane to tie it there, or a date to change it.'
        : 'Drag a release or a due date to change it. Point at a job to pin its start.';
  const icon = { iconOnly: 'always', tone: 'quiet' } as const;
  const tools = (
    <>
      {plan && <Button label="Keep this plan" icon={Bookmark} onClick={() => keepPlan(plan)} />}
      <Button label="Add a machine" icon={Plus} tone="quiet" onClick={addMachine} />
      <div className="tools">
        {!listed && (
          <>
            <Button
              label="Zoom out"
              icon={ZoomOut}
              {...icon}
              disabled={!view.canZoomOut}
              onClick={() => view.zoom(2)}
            />
            <Button label="Zoom in" icon={ZoomIn} {...icon} onClick={() => view.zoom(0.5)} />
            <Button label="Show all" icon={Maximize2} {...icon} disabled={!view.zoomed} onClick={view.reset} />
          </>
        )}
        {plan && (
          <Button
            label={asList ? 'Show as a chart' : 'Show as a list'}
            icon={asList ? ChartGantt : List}
            {...icon}
            onClick={() => setAsList(!asList)}
          />
        )}
      </div>
    </>
  );
  return (
    <Card
      title={plan ? `Schedule of point ${plan.index + 1}` : 'Their windows'}
      hint={listed ? undefined : hint}
      tools={tools}
    >
      {plan && <FindField label="Find a job in the schedule" />}
      {listed ? <ScheduleList plan={plan} /> : <Gantt subject={subject} view={view} />}
      {plan && (
        <div className="captions">
          {reasons?.blame && (
            <div className="caption forced" aria-busy={reasons.plan !== plan}>
              <div>
                {reasons.blame.sentences.map((text, place) => (
                  <p key={place}>
                    {place === 0 && <b>Why not less late? </b>}
                    {text}
                  </p>
                ))}
              </div>
              {canZoomTo && blame && (
                <Button label="Show these jobs" icon={Crosshair} onClick={() => view.show(blamedSpan(subject))} />
              )}
            </div>
          )}
          <p className="caption">
            <span>
              {plan.summary}{' '}
              {plan.moved?.from !== undefined &&
                `Against point ${plan.moved.from + 1}, ${counted(plan.moved.jobs.length, 'job')} moved.`}
            </span>
            {canZoomTo && !!plan.moved?.jobs.length && (
              <Button
                label="Show the next move"
                icon={Crosshair}
                onClick={() => view.show(nextMoveSpan(subject, view.zoomed ? view.to : -Infinity))}
              />
            )}
          </p>
        </div>
      )}
    </Card>
  );
}
