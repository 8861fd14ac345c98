// The HTML report's own script, in the browser that the playground's tests use.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createClock, readJobList } from '@duefront/io';
import { htmlReport } from '@duefront/report';
import { solveFront } from '@duefront/solver';
import { repositoryFile } from '../apps/playground/test/support/app';
import { inBrowser } from '../apps/playground/test/support/browser';

inBrowser('the HTML report', (visit) => {
  test('shows the schedule of the point that is picked by row, by key or in the chart', async () => {
    const { instance } = await readJobList(readFileSync(repositoryFile('examples/oven.csv')));
    const page = await (await visit()).page.context().newPage();
    await page.setContent(await htmlReport(await solveFront(instance), await createClock(instance)));
    const shown = () => page.locator('section[data-of]:visible').getAttribute('data-of');
    expect(await shown()).toBe('3');
    await page.getByText('finish 5 later, be 15 less late').first().click();
    expect(await shown()).toBe('1');
    await page.getByRole('radio', { checked: true }).press('ArrowDown');
    expect(await shown()).toBe('2');
    await page.locator('.front figure:visible').click({ position: { x: 5, y: 5 } });
    expect(await shown()).toBe('0');
  });
});
