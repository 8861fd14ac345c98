import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';

export const PATIENCE = 60_000;

export const repositoryFile = (path: string): string => fileURLToPath(new URL(`../../../../${path}`, import.meta.url));

/** Asks until the answer matches. The machine may be slow, so no test waits for a length of time. */
export const eventually = <T>(ask: () => Promise<T>, message?: string) =>
  expect.poll(ask, { message, timeout: PATIENCE, interval: 50 });

/** The page as a user meets it: by roles, names and visible text. */
export class App {
  constructor(readonly page: Page) {}

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  tab(name: string): Promise<void> {
    return this.page.getByRole('tab', { name }).click();
  }

  sees(text: string | RegExp): Promise<void> {
    return this.page.getByText(text).filter({ visible: true }).first().waitFor();
  }

  titled(title: string): Promise<void> {
    return this.page.getByRole('heading', { level: 1, name: title }).waitFor();
  }

  async enter(label: string, text: string): Promise<void> {
    const field = this.page.getByRole('textbox', { name: label, exact: true }).last();
    await field.fill(text);
    await field.press('Enter');
  }

  get front(): Locator {
    return this.page.getByRole('slider', { name: 'Point of the front' });
  }

  get gantt(): Locator {
    return this.page.getByRole('application', { name: 'Gantt chart' });
  }

  get alert(): Locator {
    return this.page.getByRole('alert');
  }

  /** Each point on the chart, as its two values: by default "lateness, finish". */
  async points(): Promise<string[]> {
    if ((await this.front.count()) === 0) {
      // One point has no chart, only its figures.
      const figures = await this.page.locator('.point-panel dd').allTextContents();
      return [
        figures
          .slice(0, 2)
          .map((text) => text.split(' ')[0].replace('−', '-'))
          .join(', '),
      ];
    }
    const titles = await this.front.locator('[data-point] title').allTextContents();
    const numbered = titles.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
    return numbered.map((title) => title.replace(/^Point \d+: [a-z ]+|(?<=, )[a-z ]+/g, '').replace('−', '-'));
  }

  /** The indexes of the jobs in the Gantt chart's rows, or in those that hold an element of the class `having`. */
  rows(having?: string): Promise<number[]> {
    const rows = this.gantt.locator(having ? `[data-job]:has(.${having})` : '[data-job]');
    return rows.evaluateAll((groups) => groups.map((group) => Number(group.getAttribute('data-job'))));
  }

  /** The cell of the job table in a row and column as they are shown, both from 1. */
  cell(row: number, column: number): Locator {
    return this.page.locator(`[role="grid"] [aria-rowindex="${row + 1}"] [role="gridcell"]`).nth(column - 1);
  }

  cellText(row: number, column: number): Promise<string | null> {
    return this.cell(row, column).evaluate((cell) => cell.querySelector('input')?.value ?? cell.textContent);
  }

  async type(row: number, column: number, text: string): Promise<void> {
    await this.cell(row, column).click();
    await this.cell(row, column).getByRole('textbox').fill(text);
    await this.page.keyboard.press('Enter');
  }

  async example(title: string): Promise<void> {
    await this.button('Examples').click();
    await this.page.getByRole('dialog').getByRole('button', { name: title }).click();
    await this.titled(title);
  }

  async generate(family: string, jobs: number): Promise<void> {
    await this.button('Examples').click();
    await this.page.getByLabel('Family').selectOption(family);
    await this.page.getByRole('spinbutton', { name: 'Jobs' }).fill(String(jobs));
    await this.button('Generate').click();
    await this.titled(family);
  }

  /** Answers the file chooser that a button opens, with a file of the repository or with `contents`. */
  async choose(button: string, path: string, contents?: string | Uint8Array): Promise<void> {
    const buffer = Buffer.from(contents ?? (await readFile(repositoryFile(path))));
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.button(button).click()]);
    await chooser.setFiles({ name: basename(path), mimeType: 'application/octet-stream', buffer });
  }

  /** The same with several files, by their names. */
  async chooseAll(button: string, files: Record<string, string | Uint8Array>): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.button(button).click()]);
    const mimeType = 'application/octet-stream';
    await chooser.setFiles(
      Object.entries(files).map(([name, text]) => ({ name, mimeType, buffer: Buffer.from(text) })),
    );
  }

  async open(path: string, contents?: string | Uint8Array): Promise<void> {
    await this.button('Open jobs').click();
    await this.choose('Choose a file', path, contents);
  }

  /** Pastes through the real clipboard, into whatever has the focus. */
  async paste(text: string): Promise<void> {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.page.keyboard.press('ControlOrMeta+V');
  }

  /** Drags a job's release, due date or pin by some pixels; `midway` runs before the button is let go. */
  async drag(
    job: number,
    handle: 'release' | 'due' | 'pin',
    pixels: number,
    midway?: () => Promise<unknown>,
  ): Promise<void> {
    await this.sees('Proof checked');
    await this.gantt.scrollIntoViewIfNeeded();
    const { x, y } = await this.gantt.evaluate((chart, selector) => {
      const { x, y, width, height } = chart.querySelector(selector)!.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    }, `[data-job="${job}"] [data-handle="${handle}"]`);
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + pixels, y, { steps: 5 });
    await midway?.();
    await this.page.mouse.up();
  }

  /** The download dialog must be open. */
  async download(title: string): Promise<{ name: string; bytes: Buffer; text: string }> {
    const tile = this.page.getByRole('button', { name: title });
    const [download] = await Promise.all([this.page.waitForEvent('download'), tile.click()]);
    const bytes = await readFile(await download.path());
    return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
  }
}
