import { expect, test } from 'vitest';
import { eventually } from './support/app';
import { inBrowser } from './support/browser';

const JOBS = 'id,family,duration,due\nA,Red,10,10\nB,White,10,25\nC,Red,10,99\n';

inBrowser('changeovers', (visit) => {
  test('a new visitor sees the paint line, its colours, and what its changeovers buy', async () => {
    const app = await visit({ firstExample: true });
    await app.titled('A paint line');
    await eventually(async () => (await app.points()).length).toBe(6);
    await app.sees(/The change to Red for Fire doors takes 10 min/);
    expect([await app.rows('df-red'), (await app.rows('df-change')).length]).toEqual([[1, 6, 9], 6]);
    await app.tab('Algorithm M');
    await app.sees('Algorithm M cannot honour unequal lengths or changeovers');
  });

  test('one time becomes a table that is edited, pasted into, replaced by a paste, and kept', async () => {
    const app = await visit();
    const cell = (name) => app.page.getByRole('textbox', { name });
    await app.open('paint.csv', JOBS);
    await app.titled('paint');
    await app.tab('Rules');
    await app.enter('At every change of family', '5');
    await eventually(() => app.points()).toEqual(['10, 35', '0, 40']);
    await app.button('Make a table').click();
    await app.enter('From White to Red', '7');
    await eventually(() => app.points()).toEqual(['10, 35', '0, 42']);
    await app.enter('From White to Red', '-7');
    await eventually(() => app.alert.innerText()).toMatch(/row 2, column "Red": a changeover cannot be negative/);
    await cell('From Red to Red').click();
    await app.paste('0\t4\r\n8\t0\r\n');
    await eventually(() => app.points()).toEqual(['9, 34', '0, 42']);
    await cell('Paste a table of changeovers').click();
    await app.paste('Cleaning\n\tWHITE\tRED\tBlue\nWhite\t-\t9\t1\nRed\t3\t-\t1\nBlue\t2\t2\t-\n');
    await eventually(() => app.points()).toEqual(['8, 33', '0, 42']);
    await app.sees('Saved');
    await app.page.reload();
    await app.tab('Rules');
    await eventually(() => cell('From Blue to WHITE').inputValue()).toBe('2');
  });
});
