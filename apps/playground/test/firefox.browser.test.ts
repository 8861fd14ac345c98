// Playwright needs a patched Firefox of its own. Puppeteer drives an ordinary one, over WebDriver BiDi.
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInstance } from '@duefront/core';
import { writeJobListWorkbook } from '@duefront/xlsx';
import { launch, type Page } from 'puppeteer-core';
import { expect, onTestFinished, test } from 'vitest';
import { eventually, PATIENCE } from './support/app';
import { servePlayground, skipWithout } from './support/browser';
import { findProgram } from './support/programs';

const NAME = 'in Firefox: open a file, edit, drag, pick a point, reload, download and share';
const NO_FIREFOX = 'No Firefox was found. Put firefox or firefox-esr on PATH, or set FIREFOX_PATH to it.';
const executablePath = findProgram('FIREFOX_PATH', ['firefox-esr', 'firefox', 'firefox.exe']);

// A first gives lateness 3 and finish 8. Waiting for B gives 0 and 9.
const JOBS = [
  { id: 'A', release: 0, duration: 4, due: 12 },
  { id: 'B', release: 1, duration: 4, due: 5 },
];

/** The playground in a fresh profile that downloads into `folder`. Any error in the page fails the test. */
async function visit(folder: string): Promise<Page> {
  const site = await servePlayground();
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    timeout: PATIENCE,
    defaultViewport: { width: 1440, height: 1000 },
    extraPrefsFirefox: { 'browser.download.folderList': 2, 'browser.download.dir': folder },
  });
  const faults: string[] = [];
  onTestFinished(async () => {
    await browser.close();
    site.close();
    expect(faults).toEqual([]);
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE);
  page.on('console', (message) => void (message.type() === 'error' && faults.push(message.text())));
  page.on('pageerror', (error) => void faults.push(String(error)));
  await page.goto(site.url);
  return page;
}

async function mainPath(): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'duefront-firefox-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const page = await visit(folder);
  const sees = (text: string): Promise<void> =>
    eventually(() => page.$eval('body', (body) => body.innerText)).toContain(text);
  const press = (name: string): Promise<void> =>
    page.locator(`::-p-xpath(//button[starts-with(., "${name}")])`).click();
  const typeInto = async (row: number, column: number, text: string): Promise<void> => {
    await page.locator(`[role="grid"] [aria-rowindex="${row + 1}"] > :nth-child(${column + 1})`).click();
    await page.keyboard.type(text);
  };
  const hasPoint = (text: string): Promise<void> =>
    eventually(() => page.$$eval('[data-point] title', (all) => all.map((one) => one.textContent).join())).toContain(
      text,
    );

  await sees('Proved best');
  const book = join(folder, 'book.xlsx');
  await writeFile(book, await writeJobListWorkbook({ instance: createInstance(JOBS) }));
  await press('Open jobs');
  await (await page.waitForSelector('dialog input[type="file"]'))!.uploadFile(book);
  await hasPoint('lateness 3, finish 8');

  await typeInto(2, 4, '6\n');
  await hasPoint('lateness 2, finish 8');
  await sees('Proof checked');
  const { x, y } = await page.$eval('[data-job="1"] [data-handle="due"]', (handle) => {
    const { x, y, width, height } = handle.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  });
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 60, y, { steps: 5 });
  await page.mouse.up();
  await hasPoint('lateness 3, finish 8');
  await sees('Proof checked');

  await press('Finish earlier');
  await sees('Schedule of point 1');
  await typeInto(1, 1, 'Typed');
  await page.reload();
  await sees('Proved best');
  await sees('Typed');
  await sees('Schedule of point 1');

  await press('Download');
  await press('Schedule (CSV)');
  await eventually(() => readFile(join(folder, 'book-schedule.csv'), 'utf8')).toMatch(/Typed.*\bB\b/s);
  await press('Close');

  await press('Share');
  const link = await (await page.waitForSelector('input[aria-label="Link"]'))!.evaluate((input) => input.value);
  await page.goto('about:blank');
  await page.goto(link);
  await sees('These jobs came from a link');
  await sees('Typed');
  await hasPoint('lateness 3, finish 8');
}

if (executablePath) test(NAME, mainPath);
else skipWithout(NAME, NO_FIREFOX);
