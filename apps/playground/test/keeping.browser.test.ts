import { readSheets } from '@duefront/xlsx';
import { expect, test } from 'vitest';
import { App, eventually } from './support/app';
import { inBrowser } from './support/browser';
import { fixture, reloadWithStored, rename } from './support/stored';

inBrowser('taking it away', (visit) => {
  test('every download holds the picked point', async () => {
    const app = await visit();
    await app.example("A print shop's Tuesday");
    await app.sees('Proved best');
    await app.front.press('Home');
    await app.sees('Schedule of point 1');
    await app.button('Download').click();

    // Point 1 ends at 15:50; the default, point 4, at 16:40.
    const schedule = await app.download('Schedule (CSV)');
    expect(schedule.name).toBe('a-print-shops-tuesday-schedule.csv');
    expect(schedule.text.trim().split('\n')).toHaveLength(10);
    expect(schedule.text.trim().split('\n').at(-1)).toMatch(/15:50/);
    expect(schedule.text).toContain('Hartley Seeds');
    const calendar = (await app.download('Calendar (ICS)')).text;
    expect(calendar.match(/BEGIN:VEVENT/g)).toHaveLength(9);
    expect(calendar).toContain('DTEND:20270309T155000');
    const sheets = await readSheets((await app.download('Workbook (XLSX)')).bytes);
    expect(String(sheets.find(({ name }) => /schedule/i.test(name))?.rows.at(-1))).toMatch(/15:50/);
    expect((await app.download('Gantt chart (SVG)')).text).toMatch(/<svg.*point 1.*Lunch menus/is);
    expect((await app.download('Trade-off chart (SVG)')).text).toMatch(/<svg.*data-point="3"/s);
    expect((await app.download('Report (HTML)')).text).toMatch(/^<!doctype html>.*Lunch menus/is);
    expect((await app.download('Trade-offs (CSV)')).text.trim().split('\n')).toHaveLength(5);

    const jobs = await app.download('Job list (CSV)');
    const points = await app.points();
    await app.page.keyboard.press('Escape');
    await app.open('again.csv', jobs.bytes);
    await app.titled('again');
    await eventually(() => app.points()).toEqual(points);
  });

  test('a link carries the jobs and the rules to another browser', async () => {
    const app = await visit();
    await app.example('A week in a workshop');
    await app.sees('Proved best');
    await app.button('Share').click();
    await app.button('Copy link').click();
    await app.sees('Copied.');
    const { hash } = new URL(await app.page.evaluate(() => navigator.clipboard.readText()));
    expect(hash).toMatch(/^#v1\./);
    const other = await visit({ fragment: hash });
    await other.titled('A week in a workshop');
    await eventually(() => other.points()).toEqual(await app.points());
  });

  test('a list that is too long for a link is told so', async () => {
    const app = await visit();
    await app.generate('uniform', 10_000);
    await app.button('Share').click();
    await app.sees('These jobs do not fit in a link');
  });

  test('work and the theme survive a reload', async () => {
    const app = await visit({ colorScheme: 'light' });
    await rename(app, 'Focaccia');
    await app.button('Use the dark theme').click();
    await app.page.reload();
    await eventually(() => app.cellText(1, 1)).toBe('Focaccia');
    await app.button('Use the light theme').waitFor();
  });

  test('work that examples took the place of is kept, and a stray paste replaces nothing', async () => {
    const app = await visit();
    await rename(app, 'Focaccia');
    await app.page.getByRole('heading', { level: 1 }).click();
    await app.paste('hello world');
    await app.sees('holds no table of jobs');
    for (const title of ['A week in a workshop', "A print shop's Tuesday"]) {
      await app.example(title);
      await app.sees(/^Saved$/);
    }
    await app.page.reload();
    await app.button('Open jobs').click();
    await app.sees('Earlier work');
    await app.page.getByRole('dialog').locator('.tile').click();
    await eventually(() => app.cellText(1, 1)).toBe('Focaccia');
  });

  test("a tab keeps the other tab's work that it replaces, and says so", async () => {
    const app = await visit();
    const other = new App(await app.page.context().newPage());
    await other.page.goto(app.page.url());
    await other.sees('Proved best');
    await rename(app, 'Focaccia');
    await rename(other, 'Brioche');
    await rename(app, 'Ciabatta');
    await rename(other, 'Bagel');
    await other.button('Show it').click();
    await other.page.getByRole('dialog').locator('.tile').click();
    await eventually(() => other.cellText(1, 1)).toBe('Ciabatta');
  });

  test('a link of version 1 opens, and replaces the stored work only once it is edited', async () => {
    const app = await visit();
    const home = app.page.url();
    await rename(app, 'Focaccia');
    await app.page.goto(home + fixture('link-v1.txt'));
    await app.titled('Version 1');
    await app.page.reload();
    await app.sees(/finishes at Mon 15 Mar 2027 10:30/);
    await app.page.goto(home);
    await eventually(() => app.cellText(1, 1)).toBe('Focaccia');
    await app.page.goto(home + fixture('link-v1.txt'));
    await app.titled('Version 1');
    await rename(app, 'Edited');
    await app.page.reload();
    await eventually(() => app.cellText(1, 1)).toBe('Edited');
  });

  test('a damaged link gives a message, and loses nothing', async () => {
    const app = await visit();
    const home = app.page.url();
    await rename(app, 'Focaccia');
    for (const [fragment, message] of [
      [fixture('link-v1.txt').slice(0, -9), 'it is damaged'],
      ['#v3.abc', 'newer version'],
    ]) {
      await app.page.goto('about:blank');
      await app.page.goto(home + fragment);
      await app.sees(message);
      await eventually(() => app.cellText(1, 1)).toBe('Focaccia');
    }
  });

  test('stored work of version 1 opens; damaged work gives a message and can be downloaded', async () => {
    const app = await visit({ colorScheme: 'light' });
    await app.button('Use the dark theme').click();
    await reloadWithStored(app, { project: fixture('stored-v1.json') });
    await app.sees(/finishes at Mon 15 Mar 2027 10:30/);
    const damaged = fixture('stored-v1.json').slice(0, 150);
    await reloadWithStored(app, { project: damaged });
    await app.sees(/saved in this browser could not be opened: it is damaged/);
    expect((await app.download('Download it')).text).toBe(damaged);
    await eventually(() => app.points()).toHaveLength(6);
    await app.button('Use the light theme').waitFor();
  });
});
