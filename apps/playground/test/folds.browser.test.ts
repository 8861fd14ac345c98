import { expect, test } from 'vitest';
import { type App, eventually } from './support/app';
import { inBrowser } from './support/browser';

// Each job takes a working day. The first runs on Thursday, the last on Tuesday.
const JOBS = `id,release,duration,due
A,2027-03-04 08:00,8h,2027-03-04 16:00
B,2027-03-04 08:00,8h,2027-03-05 16:00
C,2027-03-04 08:00,8h,2027-03-08 16:00
D,2027-03-04 08:00,8h,2027-03-09 16:00`;

async function inShifts(app: App): Promise<void> {
  await app.open('days.csv', JOBS);
  await app.titled('days');
  await app.tab('Rules');
  await app.enter('Shifts', 'Mon-Fri 08:00-16:00');
  await app.tab('Jobs');
  await app.sees('Breaks cut short');
  await app.sees('Proof checked');
  await app.gantt.scrollIntoViewIfNeeded();
}

const barOf = (app: App, job: number): Promise<DOMRect> =>
  app.gantt.evaluate(
    (chart, job) => chart.querySelector(`[data-job="${job}"] .df-bar`)!.getBoundingClientRect().toJSON(),
    job,
  );

/** How far a time is from one on 8 March, in minutes. */
const minutesFrom = (cell: string | null, time: string): number =>
  Math.abs(Date.parse(`${cell}Z`) - Date.parse(`2027-03-08 ${time}Z`)) / 60_000;

inBrowser('a chart with nights and weekends folded', (visit) => {
  test('pointing, zooming and the downloads follow the folded axis', async () => {
    const app = await visit();
    await inShifts(app);
    const [friday, monday] = [await barOf(app, 1), await barOf(app, 2)];
    expect(monday.left - friday.right).toBeLessThan(friday.width / 8);
    const lane = (await app.gantt.locator('.df-bar').first().boundingBox())!;
    await app.page.mouse.move(monday.left + 5, lane.y + 5);
    await eventually(() => app.page.locator('.tooltip b').innerText()).toBe('C');
    await app.page.keyboard.down('Control');
    await app.page.mouse.wheel(0, -40);
    await app.page.keyboard.up('Control');
    await eventually(async () => (await barOf(app, 2)).width / monday.width).toBeCloseTo(Math.SQRT2, 1);
    expect(Math.abs((await barOf(app, 2)).left - monday.left)).toBeLessThan(5);
    await app.button('Download').click();
    for (const title of ['Gantt chart (SVG)', 'Report (HTML)'])
      expect((await app.download(title)).text).toContain('Breaks cut short');
  });

  test('a due date and a pin that are dragged over a weekend land under the pointer', async () => {
    const app = await visit();
    await inShifts(app);
    const [friday, monday] = [await barOf(app, 1), await barOf(app, 2)];
    await app.drag(1, 'due', monday.left + monday.width / 2 - friday.right);
    await eventually(async () => minutesFrom(await app.cellText(2, 4), '12:00')).toBeLessThanOrEqual(5);
    await app.tab('Rules');
    await app.page.getByRole('switch', { name: 'Jobs may pause' }).click();
    await app.tab('Jobs');
    await app.sees('Proof checked');
    await app.gantt.press('ArrowDown');
    await app.gantt.press('ArrowDown');
    await app.gantt.press('p');
    await app.gantt.locator('[data-handle="pin"]').waitFor();
    await app.drag(1, 'pin', monday.left + monday.width / 4 - friday.left);
    await eventually(async () => minutesFrom(await app.cellText(2, 5), '10:00')).toBeLessThanOrEqual(5);
  });
});
