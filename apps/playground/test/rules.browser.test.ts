import { expect, test } from 'vitest';
import { eventually } from './support/app';
import { inBrowser } from './support/browser';

const TWO = 'id,release,duration,due\nA,0,4,12\nB,1,4,5\n';
const FRIDAY = 'id,release,duration,due\nA,2027-03-26 15:00,3 h,2027-03-29 09:00\n';

inBrowser('shop rules', (visit) => {
  test('the start, downtime, pausing and avoidable lateness each change the answer', async () => {
    const app = await visit();
    await app.open('two.csv', TWO);
    await app.titled('two');
    await app.tab('Rules');
    await app.enter('Machine is busy until', '2');
    await eventually(() => app.points()).toEqual(['1, 10']);
    await app.button('Add downtime').click();
    await app.enter('Downtime 1 from', '8');
    await app.enter('Downtime 1 to', '9');
    await eventually(() => app.points()).toEqual(['1, 13']);
    await app.page.getByRole('switch', { name: 'Jobs may pause' }).check();
    await eventually(() => app.points()).toEqual(['1, 11']);
    await app.page.getByRole('switch', { name: 'Avoidable lateness only' }).check();
    await eventually(() => app.points()).toEqual(['0, 11']);
    await app.choose('From a file', 'down.csv', 'from,to\n7,20\n');
    await eventually(() => app.points()).toEqual(['11, 23']);
    await app.sees('Proof checked');
  });

  test('text that is being typed is kept when another tab is clicked', async () => {
    const app = await visit();
    await app.open('two.csv', TWO);
    await app.titled('two');
    await app.tab('Rules');
    await app.page.getByRole('textbox', { name: 'Machine is busy until' }).fill('2');
    await app.tab('Jobs');
    await eventually(() => app.points()).toEqual(['1, 10']);
  });

  test('shifts and a time zone count the hour that the clock change takes', async () => {
    const app = await visit();
    await app.open('friday.csv', FRIDAY);
    await app.titled('friday');
    await app.tab('Rules');
    await app.enter('Shifts', 'Mon-Fri 8 to late');
    await app.page.getByRole('complementary').locator('input[aria-invalid="true"]').waitFor();
    await app.enter('Shifts', 'Sun 01:00-06:00');
    await app.sees(/finishes at Sun 28 Mar 2027 04:00/);
    await app.enter('Time zone', 'Europe/Berlin');
    await app.sees(/finishes at Sun 28 Mar 2027 05:00/);
    await app.enter('Shifts', 'Mon-Fri 08:00-10:00');
    await eventually(() => app.alert.innerText()).toMatch(/"A"/);
  });

  test('precedence and hard deadlines are columns, and an impossible list names the jobs to blame', async () => {
    const app = await visit();
    await app.open('three.csv', `${TWO}C,30,4,40\n`);
    await eventually(() => app.points()).toEqual(['0, 34']);
    await app.tab('Rules');
    await app.button('Add precedence').click();
    await app.type(2, 5, 'A');
    await eventually(() => app.points()).toEqual(['3, 34']);
    await app.type(1, 5, 'B');
    await eventually(() => app.alert.innerText()).toMatch(/"A".*"B"|"B".*"A"/);
    await app.button('Undo the last change').click();
    await app.tab('Rules');
    await app.button('Add hard deadlines').click();
    await eventually(() => app.page.getByRole('columnheader').nth(6).innerText()).toBe('deadline');
    await app.type(2, 6, '7');
    await app.sees('Proved impossible');
    await app.sees('Proof checked');
    expect(await app.alert.innerText()).toMatch(/The jobs to blame.*B/s);
    expect(await app.rows('df-mark-band')).toEqual([0, 1]);
  });

  test('a job that is overdue from the start is pointed out, with the control that helps', async () => {
    const app = await visit();
    await app.open('test/cases/input/overdue.csv');
    await app.button('Turn it on').click();
    await app.tab('Rules');
    expect(await app.page.getByRole('switch', { name: 'Avoidable lateness only' }).isChecked()).toBe(true);
  });

  test('the trace and the metric say so where they cannot honour a rule', async () => {
    const app = await visit();
    await app.tab('Rules');
    await app.choose('From a file', 'down.csv', 'from,to\n100,110\n');
    await app.tab('Algorithm M');
    await app.sees('Algorithm M cannot honour downtime');
    await app.tab('Metric');
    await app.sees('no guarantee under downtime');
  });
});
