import { expect, test } from 'vitest';
import { type App, eventually } from './support/app';
import { inBrowser } from './support/browser';

const picker = (app: App, name: string) => app.page.getByRole('combobox', { name, exact: true }).last();
const axes = (app: App) => Promise.all(['Trade', 'Against'].map((name) => picker(app, name).inputValue()));
const LIST = 'id,duration,due,Priority\nA,6,6,High\nB,2,7,Low\nC,2,8,Low\nD,2,9,Low\n';

inBrowser('criteria', (visit) => {
  test('with nothing to trade, it opens on late jobs against lateness, and an edit keeps those axes', async () => {
    const app = await visit();
    await app.open('late.csv', LIST);
    await eventually(() => app.points()).toEqual(['2, 3', '1, 6']);
    expect(await axes(app)).toEqual(['late-jobs', 'lateness']);
    await app.sees('Schedule of point 1');
    await app.button('Have fewer late jobs').click();
    await app.sees('A is 6 late for the sake of B, C and D');
    await app.sees('That leaves 75% on time');
    await app.enter('Late jobs at most', '2');
    await app.sees('Schedule of point 1');
    await app.enter('Lateness at most', '5');
    await app.enter('Late jobs at most', '1');
    await app.sees('The best that can be had within the other limits is 2 late jobs');
    await app.button('Clear the limits').click();
    await app.type(1, 3, '20');
    await app.sees('One schedule is best in both');
    expect([await axes(app), await app.front.count()]).toEqual([['late-jobs', 'lateness'], 0]);
  });

  test('a weighted criterion asks what the priorities weigh, and the choice is stored, shared and downloaded', async () => {
    const app = await visit();
    await app.open('late.csv', LIST);
    await eventually(() => axes(app)).toEqual(['late-jobs', 'lateness']);
    await picker(app, 'Trade').selectOption('weighted-late-jobs');
    await app.sees('1 may be the top or the bottom');
    await app.enter('Weights of priorities', 'High=1.5,Low=1');
    await eventually(() => app.points()).toEqual(['2, 3', '1.5, 6']);
    await app.sees(/^Saved$/);
    await app.page.reload();
    await eventually(() => app.points()).toEqual(['2, 3', '1.5, 6']);
    await app.button('Download').click();
    expect((await app.download('Trade-offs (CSV)')).text).toContain('point,weightedLateJobs,maxLateness');
  });

  test('one best schedule takes criteria in turn and limits, and says when it gives up on a job', async () => {
    const app = await visit();
    await app.open('late.csv', LIST);
    await eventually(() => axes(app)).toEqual(['late-jobs', 'lateness']);
    await app.tab('Goal');
    await app.page.getByRole('switch', { name: 'One best schedule' }).click();
    await picker(app, 'Then (3)').selectOption('flow-time');
    await app.sees(/then the least total flow time, has 1 late job, a maximum lateness of 6/);
    await app.sees('Counting late jobs gives up on a job');
    await app.enter('Lateness at most', '4');
    await app.sees(/given a maximum lateness of at most 4, has 2 late jobs/);
    await app.enter('Late jobs at most', 'few');
    await app.sees('he limit on the number of late jobs: expected a number of jobs');
    await app.enter('Late jobs at most', '1');
    await app.sees('Proved impossible');
  });
});
