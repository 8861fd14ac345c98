import { expect, test } from 'vitest';
import { type App, eventually } from './support/app';
import { inBrowser } from './support/browser';

const THREE = 'id,release,duration,due,Machine\nA,0,4,4,Mill\nB,0,4,4,Mill; Saw\nC,0,2,8,Saw\n';

const lanes = (app: App): Promise<string[]> =>
  app.gantt
    .locator('[data-machine]')
    .evaluateAll((groups) => groups.map((group) => [...group.children].map((text) => text.textContent).join(' ')));
const gain = (app: App, title: string): Promise<string[]> =>
  app.page.getByRole('region', { name: title }).locator('tbody :is(th, td)').allTextContents();

async function openThree(app: App): Promise<void> {
  await app.open('three.csv', THREE);
  await app.button('Use these machines').click();
  await eventually(() => lanes(app)).toEqual(['Mill 67%', 'Saw 100%']);
  await app.sees('Proved best');
}

/** Drags a job by its name in a lane to the height of another lane; `midway` runs before the button is let go. */
async function carry(app: App, id: string, machine: string, midway?: () => Promise<unknown>): Promise<void> {
  await app.gantt.scrollIntoViewIfNeeded();
  const from = (await app.gantt.locator('.df-on-bar').getByText(id, { exact: true }).boundingBox())!;
  const to = (await app.gantt.locator(`[data-machine="${machine}"]`).boundingBox())!;
  await app.page.mouse.move(from.x, from.y + from.height / 2);
  await app.page.mouse.down();
  await app.page.mouse.move(from.x, to.y + to.height / 2, { steps: 4 });
  await midway?.();
  await app.page.mouse.up();
}

inBrowser('machines', (visit) => {
  test('adding a machine shows what it buys, until the jobs change', async () => {
    const app = await visit();
    await app.open('two.csv', 'id,release,duration,due\nA,0,4,12\nB,1,4,5\n');
    await eventually(() => app.points()).toEqual(['3, 8', '0, 9']);
    await app.button('Add a machine').click();
    await eventually(() => gain(app, 'What one more machine buys')).toEqual([
      ...['Max lateness', '0', '0', 'none'],
      ...['Finish', '8', '5', '3 sooner'],
    ]);
    await eventually(() => lanes(app)).toEqual(['Machine 1 80%', 'Machine 2 80%']);
    await app.type(1, 3, '3');
    await eventually(() => gain(app, 'What one more machine buys')).toEqual([]);
  });

  test('a job is dragged to another lane, which Escape cancels and Undo takes back', async () => {
    const app = await visit();
    await openThree(app);
    await carry(app, 'C', 'Mill', () => app.sees('Tie to').then(() => app.page.keyboard.press('Escape')));
    expect(await app.cellText(3, 5)).toBe('Saw');
    await carry(app, 'B', 'Mill', () => app.sees('Tie to'));
    await app.sees('B is tied to Mill, in place of “Mill; Saw”.');
    await eventually(() => lanes(app)).toEqual(['Mill 100%', 'Saw 25%']);
    expect(await app.cellText(2, 5)).toBe('Mill');
    await app.button('Undo it').click();
    await eventually(() => app.cellText(2, 5)).toBe('Mill; Saw');
  });

  test('a finger drags a job too', async () => {
    const app = await visit({ viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true });
    await openThree(app);
    await app.gantt.scrollIntoViewIfNeeded();
    const { x, y } = (await app.gantt.locator('.df-on-bar').getByText('B').boundingBox())!;
    const screen = await app.page.context().newCDPSession(app.page);
    const touch = (type, ...touchPoints) => screen.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x, y: y + 6 });
    for (const up of [12, 18, 24]) await touch('touchMove', { x, y: y - up });
    await touch('touchEnd');
    await app.sees('B is tied to Mill');
  });

  test('the keyboard ties a job of a list without a column for it, and a button unties it', async () => {
    const app = await visit();
    await app.open('one.csv', 'id,release,duration,due\nA,0,4,12\n');
    await app.titled('one');
    await app.button('Add a machine').click();
    await eventually(() => lanes(app)).toEqual(['Machine 1 100%', 'Machine 2 0%']);
    await app.sees('Proved best');
    for (const key of ['ArrowDown', 'Shift+ArrowDown']) await app.gantt.press(key);
    await eventually(() => lanes(app)).toEqual(['Machine 1 0%', 'Machine 2 100%']);
    await eventually(() => app.cellText(1, 5)).toBe('Machine 2');
    await app.gantt.locator('[data-job="0"]').hover();
    await app.button('Untie A').click();
    await eventually(() => app.cellText(1, 5)).toBe('');
  });

  test('machines are renamed, sped up and removed, their jobs follow, and a reload keeps it all', async () => {
    const app = await visit();
    await openThree(app);
    await app.tab('Rules');
    await app.enter('Name of machine 1', 'saw');
    await app.sees('A machine or a group is called “saw” already.');
    await app.enter('Name of machine 1', '<b>Haas');
    await app.sees('Mill is now <b>Haas in 2 jobs too.');
    await app.button('Details of Saw').click();
    await app.enter('Speed', 'fast');
    await app.sees('Expected a speed');
    await app.enter('Speed', '2');
    await eventually(() => lanes(app)).toEqual(['<b>Haas 100%', 'Saw 75%']);
    await app.button('Remove <b>Haas').click();
    await app.sees('1 job could run only there, and may now run on any machine.');
    await app.sees(/^Saved$/);
    await app.page.reload();
    await eventually(() => lanes(app)).toEqual(['Saw 100%']);
    expect(await Promise.all([1, 2, 3].map((row) => app.cellText(row, 5)))).toEqual(['', 'Saw', 'Saw']);
  });

  test('machines come from a file, and downtime stops one of them', async () => {
    const app = await visit();
    await app.open('three.csv', THREE);
    await app.tab('Rules');
    await app.choose('Machines from a file', 'machines.csv', 'Name,Speed\nMill,2\nLathe,\n');
    await app.sees('There is no machine or group "Saw"');
    await app.button('Machines from the jobs').click();
    await eventually(() => lanes(app)).toHaveLength(3);
    await app.button('Add downtime').click();
    await app.page.getByLabel('Downtime 1 machine').selectOption('Saw');
    await app.enter('Downtime 1 from', '0');
    await app.enter('Downtime 1 to', '10');
    await eventually(() => app.rows('df-late')).toEqual([2]);
  });

  test('Algorithm M plays on identical machines, and the other cases say why not', async () => {
    const app = await visit();
    await app.button('Add a machine').click();
    await app.tab('Algorithm M');
    await app.sees('Here 2 take the positions in turn');
    for (let step = 0; step < 2; step++) await app.button('Step forward').click();
    await app.sees(/Position 2 goes to .* It runs on Machine 2/);
    expect(await app.page.locator('[data-machine]').count()).toBe(2);
    await app.tab('Rules');
    await app.button('Details of Machine 2').click();
    await app.enter('Speed', '2');
    await app.sees('machines that differ');
    await app.tab('Metric');
    await app.sees('The metric does not apply');
    await app.sees('several machines');
  });

  test('the example names its bottleneck, and every download has its machines', async () => {
    const app = await visit();
    await app.example('A machine shop');
    await app.sees('The bottleneck is');
    await app.button('Download').click();
    for (const title of ['Report (HTML)', 'Schedule (CSV)', 'Calendar (ICS)', 'Gantt chart (SVG)', 'Job list (CSV)']) {
      expect((await app.download(title)).text, title).toContain('New mill');
    }
    expect((await app.download('Workbook (XLSX)')).text).toMatch(/^PK/);
  });
});
