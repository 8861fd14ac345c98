import { expect, test } from 'vitest';
import { type App, eventually } from './support/app';
import { inBrowser } from './support/browser';

async function press(app: App, job: number, button: string): Promise<void> {
  await app.sees('Proof checked');
  await app.gantt.locator(`[data-job="${job}"]`).hover();
  await app.button(button).click();
}

inBrowser('pins', (visit) => {
  test('a job is pinned on the chart, stays while the others move, is dragged, and is unpinned', async () => {
    const app = await visit();
    await app.open('two.csv', 'id,release,duration,due\nA,0,4,12\nB,1,4,5\n');
    await eventually(() => app.points()).toEqual(['3, 8', '0, 9']);
    await press(app, 0, 'Pin A');
    await eventually(() => app.points()).toEqual(['0, 9']);
    expect([await app.rows('df-pin'), await app.cellText(1, 5)]).toEqual([[0], '5']);
    await app.type(2, 2, '2');
    await eventually(() => app.points()).toEqual(['8, 13']);
    await app.sees(/^Saved$/);
    await app.page.reload();
    await eventually(() => app.points()).toEqual(['8, 13']);
    await app.drag(0, 'pin', 120);
    await eventually(async () => Number(await app.cellText(1, 5))).toBeGreaterThan(5);
    await press(app, 0, 'Unpin A');
    await eventually(() => app.points()).toEqual(['3, 8', '1, 10']);
  });

  test('pinning a job where it is keeps the picked trade-off, though the front loses points', async () => {
    const app = await visit();
    await app.sees('Proof checked');
    for (const key of ['Home', 'ArrowRight']) await app.front.press(key);
    await app.sees('Schedule of point 2');
    const order = await app.rows();
    await press(app, 2, 'Pin Rye');
    await eventually(async () => (await app.points())[0]).toMatch(/^20\b/);
    await app.sees('Schedule of point 1');
    expect((await app.rows()).indexOf(2)).toBe(order.indexOf(2));
  });

  test('a note offers the pins of a list that was downloaded', async () => {
    const app = await visit();
    await app.open('saved.csv', 'id,duration_minutes,due_minutes,pin_minutes\nA,4,12,5\nB,4,5,\n');
    await app.button('Use it for pins').click();
    await eventually(() => app.rows('df-pin')).toEqual([0]);
  });

  test('the keyboard pins a job at a third of an hour exactly, in one step to undo', async () => {
    const app = await visit();
    await app.open('thirds.csv', 'id,duration (h),due (h)\nA,20 min,1\nB,1,2\n');
    await app.titled('thirds');
    await app.sees('Proof checked');
    for (const key of ['ArrowDown', 'ArrowDown', 'p']) await app.gantt.press(key);
    await eventually(() => app.rows('df-pin')).toEqual([1]);
    expect(await app.cellText(2, 4)).toBe('20 min');
    await app.sees('Proved best');
    await app.button('Undo').click();
    await eventually(() => app.page.getByRole('columnheader').count()).toBe(4);
  });

  test("a file's own pins are taken up on request, and a clash is undone on the chart", async () => {
    const app = await visit();
    await app.open('clash.csv', 'id,release,duration,due,Fixed start\nA,0,4,12,1\nB,1,4,5,3\n');
    await app.sees('The column "Fixed start" is not used');
    await app.tab('Rules');
    await app.button('Add pins').click();
    await app.sees('A is pinned to start at 1 and B at 3');
    await press(app, 1, 'Unpin B');
    await eventually(() => app.points()).toEqual(['4, 9']);
  });
});
