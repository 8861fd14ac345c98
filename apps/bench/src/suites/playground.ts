import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser, Page } from 'playwright-core';
import { findChromium, launchChromium, NO_BROWSER } from '../../../playground/test/support/chromium';
import { serve } from '../../../playground/test/support/server';
import { formatMs, formatNumber } from '../format';
import { PLAYGROUND } from '../paths';
import type { Bench, Suite } from '../suite';

const MOST_KILOBYTES = 200;
const MOST_MILLISECONDS = 100;

export const suite: Suite = {
  title: 'The playground in Chromium',
  async run(bench) {
    const executable = findChromium();
    if (!executable) return bench.note(`Skipped. ${NO_BROWSER}`);
    const site = await serve(PLAYGROUND);
    const browser = await launchChromium(executable);
    try {
      await firstLoad(bench, browser, site.url);
      const flights = bench.data('flights/ewr-2013-07.csv');
      if (flights)
        await interact(bench, await visit(browser, site.url), '9,964 flights', (page) => open(page, flights));
      for (const family of ['windows', 'rush']) {
        await interact(bench, await visit(browser, site.url), `10⁵ ${family}`, (page) => generate(page, family));
      }
      bench.note(
        `Chromium ${browser.version()}, headless, 1440 × 1200. A block is the longest task of the page's main thread, ` +
          'drawing included; the browser reports only those over 50 ms.',
      );
    } finally {
      await browser.close();
      site.close();
    }
  },
};

async function visit(browser: Browser, url: string, onRequest?: (url: string) => void): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 1200 } });
  page.setDefaultTimeout(180_000);
  page.context().on('request', (request) => onRequest?.(request.url()));
  await page.goto(url);
  await page
    .getByText(/^The change to /)
    .first()
    .waitFor();
  return page;
}

/** Every script that is fetched, by the page or a worker, until the opening example is solved and explained. */
async function firstLoad(bench: Bench, browser: Browser, url: string): Promise<void> {
  const fetched = new Set<string>();
  await (await visit(browser, url, (address) => fetched.add(address.slice(url.length)))).close();
  const scripts = [...fetched].filter((path) => path.endsWith('.js'));
  const bytes = scripts.reduce((sum, path) => sum + gzipSync(readFileSync(join(PLAYGROUND, path))).length, 0);
  bench.row({
    work: `First load: ${scripts.length} scripts, gzipped, the worker's included`,
    figure: `${formatNumber(bytes / 1000)} KB`,
    target: `≤ ${MOST_KILOBYTES} KB`,
    met: bytes <= MOST_KILOBYTES * 1000,
  });
}

async function open(page: Page, file: string): Promise<void> {
  await page.getByRole('button', { name: 'Open jobs' }).click();
  await page.locator('dialog input[type="file"]').setInputFiles(file);
  // Its durations are bare numbers beside dates, so the page asks.
  await page.getByRole('button', { name: 'Minutes' }).click();
}

async function generate(page: Page, family: string): Promise<void> {
  await page.getByRole('button', { name: 'Examples' }).click();
  await page.getByLabel('Family').selectOption(family);
  await page.getByRole('spinbutton', { name: 'Jobs' }).fill('100000');
  await page.getByRole('button', { name: 'Generate' }).click();
  await page.getByRole('heading', { name: family }).waitFor();
}

const drawn = (page: Page): Promise<unknown> =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

/** In milliseconds; 0 if no task was long enough to be reported. */
async function longestTask(page: Page, work: () => Promise<void>): Promise<number> {
  const watch = await page.evaluateHandle(() => {
    const tasks: PerformanceEntry[] = [];
    const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
    observer.observe({ type: 'longtask' });
    return { tasks, observer };
  });
  await work();
  await drawn(page);
  return watch.evaluate(({ tasks, observer }) => {
    tasks.push(...observer.takeRecords());
    observer.disconnect();
    return Math.max(0, ...tasks.map(({ duration }) => duration));
  });
}

async function wheel(page: Page, over: string, turns: readonly (readonly [number, number])[]): Promise<void> {
  await page.locator(over).hover();
  for (const [across, down] of turns) {
    await page.mouse.wheel(across, down);
    await drawn(page);
  }
}

const times = (count: number, across: number, down: number): [number, number][] =>
  Array.from({ length: count }, () => [across, down]);

async function scroll(page: Page): Promise<void> {
  await wheel(page, '[role="grid"]', [...times(20, 0, 400), ...times(10, 0, 400_000), ...times(10, 0, -30_000)]);
  if ((await page.locator('[role="grid"] [aria-rowindex="3"]').count()) > 0)
    throw new Error('The table did not scroll.');
}

async function zoom(page: Page): Promise<void> {
  const zoomBy = async (count: number, down: number): Promise<void> => {
    await page.keyboard.down('Control');
    await wheel(page, '.gantt', times(count, 0, down));
    await page.keyboard.up('Control');
    await wheel(page, '.gantt', times(10, 120, 0));
  };
  await zoomBy(2, -100);
  await zoomBy(20, -100);
  await page.locator('.gantt[data-zoomed="true"]').waitFor();
  await zoomBy(22, 100);
}

/** Each pick is followed to its end: the schedule is drawn, and then the jobs that force its lateness. */
async function pick(page: Page): Promise<void> {
  const front = page.locator('.front-plot');
  const shown = async (): Promise<void> => {
    await page.locator(`h2:text-is("Schedule of point ${await front.getAttribute('aria-valuenow')}")`).waitFor();
    await page.locator('.forced[aria-busy="false"]').waitFor();
  };
  for (const key of ['Home', 'ArrowRight', 'ArrowRight', 'PageUp', 'End']) {
    await front.press(key);
    await shown();
  }
  await front.click();
  await shown();
}

async function interact(bench: Bench, page: Page, name: string, load: (page: Page) => Promise<void>): Promise<void> {
  const measure = async (work: string, act: (page: Page) => Promise<void>, hasTarget = true): Promise<void> => {
    const longest = await longestTask(page, () => act(page));
    const figure = longest === 0 ? 'under 50 ms' : formatMs(longest);
    const verdict = hasTarget && { target: `≤ ${MOST_MILLISECONDS} ms`, met: longest <= MOST_MILLISECONDS };
    bench.row({ work: `${name}: longest block while ${work}`, figure, ...verdict });
  };
  const solve = async (): Promise<void> => {
    await load(page);
    await page.locator('.status[data-state="optimal"]').waitFor();
    await page.locator('.forced[aria-busy="false"]').waitFor();
    await page.locator('.status .spin').waitFor({ state: 'detached' });
  };
  await measure('opening and solving', solve, false);
  await measure('scrolling the table', scroll);
  await measure('zooming and panning', zoom);
  // A front of one point has no chart to pick from.
  const [front] = await page.locator('.front-plot').all();
  if (front) await measure(`picking among ${await front.getAttribute('aria-valuemax')} points`, pick);
  await page.close();
}
