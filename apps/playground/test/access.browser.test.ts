import axe from 'axe-core';
import { expect, test } from 'vitest';
import { type App, eventually } from './support/app';
import { inBrowser } from './support/browser';

const DESKTOP = { viewport: { width: 1440, height: 900 } };
const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };

async function expectAccessible({ page }: App, where: string): Promise<void> {
  const { violations } = await page.evaluate(() =>
    (window as unknown as { axe: typeof axe }).axe.run({ resultTypes: ['violations'] }),
  );
  const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
  expect(faults, where).toEqual([]);
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect(width, `the width of ${where}`).toBeLessThanOrEqual(page.viewportSize()!.width);
}

inBrowser('for everyone', (visit) => {
  test.each([
    ['light', 'desktop', DESKTOP],
    ['dark', 'phone', PHONE],
  ] as const)('every view passes axe and fits the screen: %s, on a %s', async (colorScheme, _, device) => {
    const app = await visit({ colorScheme, ...device });
    await app.page.evaluate(axe.source);
    await app.sees('Proof checked');
    await expectAccessible(app, 'the front');
    await app.tab('Algorithm M');
    await app.tab('Format');
    await app.button('Skip the placements').click();
    await expectAccessible(app, 'the trace and the format');
    await app.example("A print shop's Tuesday");
    await app.tab('Metric');
    await app.sees('Best known gap');
    await expectAccessible(app, 'the metric');
    await app.example('An overbooked lathe');
    await app.tab('Trade-offs');
    await app.tab('Goal');
    await app.sees('for the sake of');
    await expectAccessible(app, 'late jobs and the goal');
    await app.example('A machine shop');
    await app.tab('Rules');
    await app.button('Add another like New mill').click();
    await app.button('Details of New mill').click();
    await app.sees('What one more machine buys');
    await expectAccessible(app, 'the machines');
    await app.button('Keep this plan').click();
    await app.enter('Now', '2027-03-08 12:00');
    await app.button(/^Mark \d past jobs as done/).click();
    await app.sees(/^Done: /);
    await expectAccessible(app, 'the plan in force');
    await app.tab('Quote');
    await app.enter('Duration (h)', '3');
    await app.sees('The plan that keeps the promise');
    await expectAccessible(app, 'a quote');
    await app.tab('Trade-offs');
    await app.example('A week in a workshop');
    await app.tab('Rules');
    await app.button('Show as a list').click();
    await app.enter('Lateness at most', '-1 h');
    await app.alert.waitFor();
    await expectAccessible(app, 'the rules, the list and unmet limits');
    await app.tab('Jobs');
    await app.type(1, 4, 'long');
    await app.button('Row 1, Duration (hours)').click();
    await expectAccessible(app, 'a bad cell');
    await app.button('Undo').click();
    for (const name of ['Examples', 'Open jobs', 'Share', 'Download']) {
      await app.button(name).click();
      await app.page.getByRole('dialog').waitFor();
      await expectAccessible(app, name);
      await app.button('Close').click();
    }
  });

  test('the keyboard alone reaches the examples, the front and the table', async () => {
    const app = await visit();
    const { keyboard } = app.page;
    const tabTo = async (selector: string): Promise<void> => {
      const target = app.page.locator(selector).and(app.page.locator(':focus'));
      for (let count = 0; count < 40 && (await target.count()) === 0; count++) await keyboard.press('Tab');
      expect(await target.count(), selector).toBe(1);
    };
    await tabTo('button:has-text("Examples")');
    await keyboard.press('Enter');
    await app.page.getByRole('dialog').waitFor();
    await tabTo('button:has-text("Six jobs")');
    await keyboard.press('Enter');
    await app.sees('Schedule of point 8');
    expect(await app.page.locator(':focus').innerText()).toBe('Examples');
    await tabTo('[role="slider"]');
    await keyboard.press('ArrowLeft');
    await app.sees('Schedule of point 7');
    await tabTo('[role="grid"] input');
    for (const key of ['ArrowDown', 'ArrowRight']) await keyboard.press(key);
    await keyboard.type('0\n');
    await eventually(() => app.cellText(2, 2)).toBe('0');
    await keyboard.press('Tab');
    expect(await app.page.locator(':focus').innerText()).toBe('Add a job');
  });

  test('a finger picks a point and drags a due date', async () => {
    const app = await visit(PHONE);
    await app.sees('Why not less late?');
    const dot = (await app.front.locator('[data-point="1"]').boundingBox())!;
    await app.page.touchscreen.tap(dot.x, dot.y);
    await app.sees('Schedule of point 2');
    await app.gantt.scrollIntoViewIfNeeded();
    const at = await app.gantt.evaluate((chart) => {
      const { x, y } = chart.querySelector('[data-job="1"] [data-handle="due"]')!.getBoundingClientRect();
      return { x: x + 12, y: y + 12 };
    });
    const session = await app.page.context().newCDPSession(app.page);
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [at] });
    for (const shift of [20, 40, 60]) {
      await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ ...at, x: at.x + shift }] });
    }
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await eventually(async () => Number(await app.cellText(2, 4))).toBeGreaterThan(150);
  });

  test('two fingers zoom the schedule', async () => {
    const app = await visit(PHONE);
    await app.sees('Why not less late?');
    await app.gantt.scrollIntoViewIfNeeded();
    const y = (await app.gantt.boundingBox())!.y + 30;
    const fingers = (apart: number) => [220 - apart, 220 + apart].map((x, id) => ({ x, y, id }));
    const session = await app.page.context().newCDPSession(app.page);
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(20) });
    for (const apart of [40, 60, 80]) {
      await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(apart) });
    }
    await eventually(() => app.button('Show all').isEnabled()).toBe(true);
  });
});
