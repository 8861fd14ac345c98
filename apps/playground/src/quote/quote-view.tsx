import { ganttChart } from '@duefront/charts';
import { createClock, type Clock } from '@duefront/io';
import { Check, Square } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { Chart } from '../chart/chart';
import { completed, type Order } from '../project/order';
import { NO_ORDER, useOrderDraft } from '../state/drafts';
import { attempt, notifyOfEdit } from '../state/notices';
import { useScreen } from '../state/screen';
import { type Jobs, useSolution } from '../state/solution';
import { currentWork, edit } from '../state/work';
import { worker } from '../state/workers';
import { Busy } from '../ui/busy';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';
import { Card } from '../ui/card';
import { Sentences } from '../ui/sentences';
import type { Fault, Quoted } from '../worker/messages';
import { OrderForm } from './order-form';

interface Reply {
  readonly jobs: Jobs;
  readonly asked: Order;
  readonly fault?: Fault;
  readonly quoted?: Quoted & { readonly clock: Clock };
}

const trimmed = ({ steps }: Order): Order['steps'] =>
  steps.map((step) => Object.fromEntries(Object.entries(step).map(([field, text]) => [field, text.trim()])));

async function ask(jobs: Jobs, asked: Order, taken: ReadonlySet<string>): Promise<Reply> {
  const { plan } = useSolution.getState();
  const shown =
    plan?.answer.jobs === jobs && !jobs.instance.rules.kept ? ([plan.answer.serial, plan.index] as const) : undefined;
  const { value, refusal } = await worker.quote(
    { steps: completed(trimmed(asked), taken), margin: asked.margin.trim() },
    shown,
  );
  if (!value) return { jobs, asked, fault: refusal.faults[0] };
  return { jobs, asked, quoted: { ...value, clock: await createClock(value.instance, jobs.settings) } };
}

async function accept({ work }: Jobs): Promise<void> {
  const { table, options, goal } = await worker.acceptOrder();
  if (work !== currentWork()) return;
  useOrderDraft.setState(({ order }) => ({ order: { ...NO_ORDER, margin: order.margin }, asked: undefined }));
  edit(() => ({ ...work, table, options, goal }));
  useScreen.setState({ view: 'front' });
  notifyOfEdit('The order is in the list, and the plan that keeps its promise is in force.');
}

/** When a new order could be promised. A quote that is on show is made again after each edit. */
export function QuoteView({ jobs }: { jobs: Jobs }): ReactNode {
  const { work, columns, instance } = jobs;
  const draft = useOrderDraft();
  const { order, asked } = draft.key === work.key ? draft : { order: NO_ORDER, asked: undefined };
  const [reply, setReply] = useState<Reply>();
  const taken = useMemo(() => {
    const kept = work.options.keep?.rows.map(([id]) => id) ?? [];
    return new Set([...kept, ...work.table.rows.map((cells) => cells[columns.id ?? -1])].map(String));
  }, [jobs]);
  // Without a plan in force the others are held to the schedule on show, which an edit replaces a moment later.
  const isReady = useSolution(
    ({ plan, running, answer }) =>
      instance.rules.kept !== undefined || plan?.answer.jobs === jobs || (!running && !answer?.points.length),
  );
  const isSettled = useSolution(
    ({ plan, answer, running }) => !instance.rules.kept && !running && plan?.answer === answer,
  );
  useEffect(() => {
    if (!asked || !isReady || work !== currentWork()) return;
    let isWanted = true;
    attempt(ask(jobs, asked, taken).then((next) => isWanted && setReply(next)));
    return () => {
      isWanted = false;
      attempt(worker.stop('quote'));
    };
  }, [jobs, asked, isReady, isSettled]);

  const current = reply?.jobs === jobs && reply.asked === asked ? reply : undefined;
  const hint = `No other job may end later than both its due date and its end in ${instance.rules.kept ? 'the plan in force' : 'the schedule that is picked under Trade-offs'}.`;
  return (
    <>
      <p className="headline">When could one more order be done?</p>
      <Card title="The order" hint={hint}>
        <OrderForm
          {...{ jobs, order }}
          defaults={completed(order.steps, taken)}
          fault={current?.fault}
          onChange={(next) => useOrderDraft.setState({ key: work.key, order: next, asked: undefined })}
          onSubmit={() => useOrderDraft.setState({ key: work.key, order, asked: { ...order } })}
        />
      </Card>
      {asked && !current && (
        <div className="row">
          <Busy label="Looking for the earliest date" />
          <Button label="Stop" icon={Square} onClick={() => attempt(worker.stop('quote'))} />
        </div>
      )}
      {current?.quoted && <Answer quoted={current.quoted} onAccept={() => attempt(accept(jobs))} />}
    </>
  );
}

function Answer({ quoted, onAccept }: { quoted: NonNullable<Reply['quoted']>; onAccept: () => void }): ReactNode {
  const { instance, clock, headline, standing, sentences, earlier, notes, plan } = quoted;
  const top = useRef<HTMLDivElement>(null);
  // On a phone the form fills the screen.
  useEffect(() => void top.current?.scrollIntoView({ block: 'nearest' }), []);
  if (!plan) {
    return (
      <div ref={top}>
        <Callout tone="problem" title={headline}>
          <Sentences texts={[...sentences, standing]} />
        </Callout>
      </div>
    );
  }
  const { timetable, moved, added, changes } = plan;
  const options = { labels: clock, embedded: true, id: 'quote', moved, added };
  return (
    <>
      <div ref={top} className="pair">
        <Card title="The promise">
          <div className="promise">
            <p className="headline" role="status">
              {headline}
            </p>
            <Sentences texts={[...sentences, ...notes]} />
            <p className="hint">{standing}</p>
            <Button label="Accept the order" icon={Check} tone="primary" onClick={onAccept} />
            <p className="hint">
              It joins the list, due at this promise unless you gave a later date, and the plan below is kept.
            </p>
          </div>
        </Card>
        <Card title="What an earlier date would cost">
          {earlier.length > 0 ? (
            <Sentences texts={earlier} />
          ) : (
            <p>No earlier date was found, even at the cost of other jobs.</p>
          )}
        </Card>
      </div>
      <Card title="The plan that keeps the promise">
        <Chart draw={(width) => ganttChart(instance, timetable, { ...options, fold: true, width })} />
        <div className="captions">
          <Sentences texts={changes} />
        </div>
      </Card>
    </>
  );
}
