import { createInstance } from '@duefront/core';
import { solveFront } from '@duefront/solver';
import { writeJobListWorkbook, writeResultWorkbook } from '@duefront/xlsx';
import { expect, test } from 'vitest';
import { eventually } from './support/app';
import { inBrowser } from './support/browser';

// A first gives lateness 3 and finish 8. Waiting for B gives 0 and 9.
const JOBS = [
  { id: 'A', release: 0, duration: 4, due: 12 },
  { id: 'B', release: 1, duration: 4, due: 5 },
];
const POINTS = ['3, 8', '0, 9'];
const CELLS = 'Job\tr\tp\td\nA\t0\t4\t12\nB\t1\t4\t5\n';

inBrowser('bringing jobs', (visit) => {
  test('CSV, XLSX, JSON and RPQ files give the same front', async () => {
    const app = await visit();
    const files = {
      'comma.csv': CELLS.replaceAll('\t', ','),
      'book.xlsx': await writeJobListWorkbook({ instance: createInstance(JOBS) }),
      'array.json': JSON.stringify(JOBS),
      'tails.rpq': '2 3\n0 4 0\n1 4 7\n',
    };
    for (const [name, contents] of Object.entries(files)) {
      await app.open(name, contents);
      await app.titled(name.split('.')[0]);
      await eventually(() => app.points()).toEqual(name.endsWith('rpq') ? ['15, 8', '12, 9'] : POINTS);
    }
  });

  test('a file can be dropped on the page', async () => {
    const app = await visit();
    const dataTransfer = await app.page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'dropped.tsv'));
      return transfer;
    }, CELLS);
    await app.page.dispatchEvent('main', 'dragenter', { dataTransfer });
    await app.sees('Drop to open these jobs');
    await app.page.dispatchEvent('main', 'drop', { dataTransfer });
    await eventually(() => app.points()).toEqual(POINTS);
  });

  test('pasted cells open as a list, or fill the table from the cell that has the focus', async () => {
    const app = await visit();
    await app.paste(CELLS);
    await eventually(() => app.points()).toEqual(POINTS);
    await app.cell(2, 1).click();
    await app.paste('B\t1\t4\t6\r\nC\t20\t4\t30\r\n');
    await eventually(() => app.points()).toEqual(['-1, 24']);
    expect(await app.cellText(3, 1)).toBe('C');
    await app.paste(CELLS);
    await eventually(() => app.points()).toEqual(POINTS);
  });

  test('an ambiguous file asks with a control, and names no flag', async () => {
    const app = await visit();
    const questions = [
      ['either-order.csv', 'Date order', /Day first/],
      ['no-unit.csv', 'Unit of bare numbers', /Minutes/],
      ['two-due-columns.csv', 'Due date column', /./],
    ] as const;
    for (const [file, question, answer] of questions) {
      await app.open(`test/cases/input/${file}`);
      const control = app.alert.getByRole('group', { name: question });
      await control.waitFor();
      expect(await app.alert.innerText()).not.toContain('--');
      await control.getByRole('button', { name: answer }).first().click();
      await app.sees('Proved best');
    }
  });

  test('a column with an unknown heading is chosen by hand', async () => {
    const app = await visit();
    await app.open('odd.csv', 'Job,r,p,Promised\nA,0,4,12\nB,1,4,5\n');
    await app.alert.getByRole('button', { name: 'Promised' }).click();
    await eventually(() => app.points()).toEqual(POINTS);
    await app.tab('Format');
    expect(await app.page.getByLabel('Due date').inputValue()).toBe('Promised');
    await app.page.getByLabel('Release').selectOption({ label: 'None' });
    await eventually(() => app.points()).toEqual(['-1, 8']);
  });

  test('a file with several sheets or instances asks which, and can switch later', async () => {
    const app = await visit();
    await app.open('plan.xlsx', await writeResultWorkbook(await solveFront(createInstance(JOBS))));
    await app.page.getByRole('dialog', { name: 'Which sheet?' }).getByRole('button', { name: 'Schedule' }).click();
    await app.titled('plan: Schedule');
    await app.open('two.txt', 'data.1:\n1\n0 5 1\n\ndata.2:\n1\n0 7 1\n');
    await app.page.getByRole('dialog', { name: 'Which instance?' }).getByRole('button', { name: 'data.2' }).click();
    await eventually(() => app.points()).toEqual(['8, 7']);
    await app.page.getByLabel('Instance').selectOption('data.1');
    await eventually(() => app.points()).toEqual(['6, 5']);
  });

  test('a file that cannot be read gives a message, and leaves the work as it was', async () => {
    const app = await visit();
    await app.open('empty.csv', '');
    await app.sees(/empty.csv could not be read: the input is empty/);
    await app.open('cut.xlsx', (await writeJobListWorkbook({ instance: createInstance(JOBS) })).slice(0, 200));
    await app.sees(/cut.xlsx could not be read/);
    await eventually(() => app.points()).toHaveLength(4);
  });

  test('errors are shown at their cells, and edits can be undone and redone', async () => {
    const app = await visit();
    await app.type(2, 3, 'forty');
    await app.type(5, 4, '1 3 o');
    const invalid = app.page.locator('[role="gridcell"][aria-invalid]');
    await eventually(() => invalid.count()).toBe(2);
    await app.button('Row 2, duration').click();
    await eventually(() => app.cell(2, 3).innerText()).toMatch(/found "forty"/);
    await app.page.keyboard.press('Control+Z');
    await app.page.keyboard.press('Control+Z');
    await eventually(() => invalid.count()).toBe(0);
    await app.sees('Proved best');
    await app.page.keyboard.press('Control+Shift+Z');
    await eventually(() => app.cellText(2, 3)).toBe('forty');
  });

  test('jobs are added and deleted', async () => {
    const app = await visit();
    await app.sees('for 7 jobs');
    await app.button('Add a job').click();
    await app.sees('for 8 jobs');
    for (const text of ['Scones', '300', '40', '400']) {
      await app.page.keyboard.type(text);
      await app.page.keyboard.press('Tab');
    }
    await app.gantt.getByText('Scones').first().waitFor();
    expect(await app.cellText(8, 4)).toBe('400');
    await app.page.keyboard.press('ArrowUp');
    await app.button('Delete row 8').click();
    await app.sees('4 best trade-offs for 7 jobs');
  });

  test('an id stays text', async () => {
    const app = await visit();
    await app.type(1, 1, '<img src=x>');
    await app.gantt.getByText('<img src=x>').first().waitFor();
    expect(await app.page.locator('main img, aside img').count()).toBe(0);
  });

  test('an unused column of times is offered as the release', async () => {
    const app = await visit();
    await app.open('bakes.csv', 'Task,Arrives at oven,Duration,Due\nA,0,5,20\nB,30,5,36');
    await app.sees('finishes at 10');
    await app.page.getByRole('group', { name: 'Release column' }).getByRole('button').click();
    await app.sees('finishes at 35');
    expect(await app.button('There is none').count()).toBe(0);
  });

  test('zooming out reaches a far due date, and Escape cancels its drag', async () => {
    const app = await visit();
    await app.open('far.csv', 'id,release,duration,due\nA,0,5,6\nB,0,5,19');
    await app.titled('far');
    await app.button('Zoom out').click();
    await app.drag(1, 'due', -200, async () => {
      await eventually(() => app.cellText(2, 4)).not.toBe('19');
      await app.page.keyboard.press('Escape');
    });
    await eventually(() => app.cellText(2, 4)).toBe('19');
  });
});
