import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { generate } from '@duefront/lab';
import { describe, expect, test, vi } from 'vitest';
import { toFile, toStandardOutput } from '../src/files/write';
import { CLI, csvOf, duefront, lines, ROOT, scratch, start } from './support';

const file = scratch();
const OVEN = 'examples/oven.csv';
const SHOP = 'examples/print-shop.csv';
const JOBS = 'id,release,duration,due\nA,0,2,9\nB,1,2,3\n';
const drafts = (folder) => fs.readdirSync(folder).filter((name) => name.endsWith('.tmp'));

describe.concurrent('--output', () => {
  test.each([
    ['txt', /Finish/],
    ['json', /^\{\s+"version": 1/],
    ['jsonl', /^\{"file":.*\}\n$/],
    ['csv', /^.*,.*\r?\n/],
    ['tsv', /^.*\t.*\r?\n/],
    ['xlsx', /^PK/],
    ['ics', /^BEGIN:VCALENDAR/],
    ['svg', /<svg /],
    ['HTML', /^<!doctype html>/i],
  ])('.%s gives the format, and the same bytes in any time zone and language', async (extension, pattern) => {
    const written = { SOURCE_DATE_EPOCH: '1800000000' };
    const elsewhere = { ...written, TZ: 'Pacific/Chatham', LANG: 'de_DE.UTF-8', LC_ALL: 'tr_TR.UTF-8', COLUMNS: '30' };
    const path = file(`front.${extension}`);
    const here = await duefront(['front', SHOP, '-o', path], { env: { ...written, TZ: 'UTC', LANG: 'C' } });
    const format = extension === 'txt' ? 'table' : extension.toLowerCase();
    const there = await duefront(['front', SHOP, '--format', format], { env: elsewhere });
    expect([here.code, here.stdout, there.code]).toEqual([0, '', 0]);
    expect(there.stdout).toMatch(pattern);
    expect(fs.readFileSync(path).equals(there.bytes)).toBe(true);
  });

  test('an unknown extension needs --format', async () => {
    const refused = await duefront(['front', OVEN, '-o', file('front.pdf')]);
    expect([refused.code, fs.existsSync(file('front.pdf'))]).toEqual([2, false]);
    expect(refused.stderr).toContain('--format');
    await duefront(['front', OVEN, '-o', file('front.pdf'), '-f', 'json']);
    expect(JSON.parse(fs.readFileSync(file('front.pdf'), 'utf8')).jobs).toBe(7);
  });

  test('an input is never replaced, under any name', async () => {
    const input = file('input.csv', JOBS);
    fs.symlinkSync(input, file('soft.csv'));
    fs.linkSync(input, file('hard.csv'));
    const runs = await Promise.all([
      duefront(['convert', input, '-o', file('soft.csv')]),
      duefront(['schedule', input, '-o', file('hard.csv')]),
      duefront(['front', OVEN, '--downtime', input, '-o', input]),
      duefront(['schedule', OVEN, '--point', '1', '--from', input, '-o', input]),
      duefront(['front', '-', '-o', input], { stdin: fs.openSync(input, 'r') }),
    ]);
    for (const { code, stderr } of runs)
      expect([code, stderr]).toEqual([2, expect.stringContaining('one of the inputs')]);
    expect(fs.readFileSync(input, 'utf8')).toBe(JOBS);
  });

  test('a failure, or an answer with no schedule, leaves the old file', async () => {
    const [calendar, table] = [file('old.ics', 'old'), file('old.csv', 'old')];
    expect((await duefront(['schedule', OVEN, '-o', calendar])).code).toBe(2);
    const impossible = await duefront(['schedule', OVEN, '--max-lateness', '-100', '-o', table]);
    expect([impossible.code, impossible.stderr]).toEqual([1, expect.stringContaining('was not written')]);
    expect([calendar, table].map((path) => fs.readFileSync(path, 'utf8'))).toEqual(['old', 'old']);
  });

  test('a file that the shell has open is added to, not replaced', async () => {
    const path = file('log.txt', 'earlier\n');
    const { done } = start(['convert', OVEN, '-o', '/dev/fd/3'], { more: [fs.openSync(path, 'a')] });
    expect((await done).code).toBe(0);
    expect(fs.readFileSync(path, 'utf8')).toMatch(/^earlier\nid,release/);
  });

  test('a missing folder is reported before the input is read', async () => {
    const { code, stderr } = await duefront(['front', file('absent.csv'), '-o', file('no/such/plan.csv')]);
    expect([code, stderr]).toEqual([2, expect.stringContaining('Cannot write')]);
  });

  test.each(['SIGINT', 'SIGTERM'])('%s while writing leaves the old file and no draft', async (signal) => {
    const folder = file(signal);
    fs.mkdirSync(folder);
    const path = file(`${signal}/trace.jsonl`, 'old');
    const { child, done } = start(['trace', file(`${signal}.csv`, csvOf(generate('bursts', 30_000))), '-o', path]);
    while (drafts(folder).length === 0 && child.exitCode === null) await sleep(10);
    child.kill(signal);
    expect((await done).code).not.toBe(0);
    expect([fs.readFileSync(path, 'utf8'), drafts(folder)]).toEqual(['old', []]);
  });

  test('Ctrl-C during work that never pauses ends with 130, and writes nothing', async () => {
    const folder = file('busy');
    fs.mkdirSync(folder);
    const jobs = file('busy.csv', csvOf(generate('uniform', 100_000)));
    const { child, done } = start(['convert', jobs, '-o', file('busy/jobs.xlsx')]);
    while (drafts(folder).length === 0 && child.exitCode === null) await sleep(1);
    child.kill('SIGINT');
    expect([(await done).code, fs.readdirSync(folder)]).toEqual([130, []]);
  });

  test('the draft of a killed run is cleared by the next, and that of a living one is not', async () => {
    const folder = file('killed');
    fs.mkdirSync(folder);
    const jobs = file('killed.csv', csvOf(generate('bursts', 30_000)));
    const { child, done } = start(['trace', jobs, '-o', file('killed/trace.jsonl')]);
    while (drafts(folder).length === 0 && child.exitCode === null) await sleep(10);
    child.kill('SIGSTOP');
    const draftsAfterRun = () => duefront(['front', OVEN, '-o', file('killed/front.csv')]).then(() => drafts(folder));
    const whileAlive = await draftsAfterRun();
    child.kill('SIGKILL');
    await done;
    expect([whileAlive.length, await draftsAfterRun()]).toEqual([1, []]);
  });
});

describe('replacing a file', () => {
  test('a fault half way leaves the old one', async () => {
    const path = file('half.txt', 'old');
    function* faulty() {
      yield 'x'.repeat(200_000);
      throw new Error('half way');
    }
    await expect(toFile(path, (write) => write(faulty()))).rejects.toThrow('half way');
    expect([fs.readFileSync(path, 'utf8'), drafts(file('.'))]).toEqual(['old', []]);
  });

  test('a link is followed and permissions are kept', async () => {
    const target = file('private.txt', 'old');
    fs.chmodSync(target, 0o600);
    fs.symlinkSync(target, file('link.txt'));
    await toFile(file('link.txt'), (write) => write(['new']));
    expect(fs.lstatSync(file('link.txt')).isSymbolicLink()).toBe(true);
    expect([fs.readFileSync(target, 'utf8'), fs.statSync(target).mode & 0o777]).toEqual(['new', 0o600]);
  });
});

describe('standard output', () => {
  test('nothing more is made while the reader is busy', async () => {
    const waiting = [];
    const write = vi.spyOn(process.stdout, 'write').mockImplementation((_, done) => waiting.push(done) > 0);
    let made = 0;
    function* endless() {
      for (;;) yield String(made++).padEnd(1 << 16);
    }
    const sent = toStandardOutput((send) => send(endless()), true);
    await sleep(20);
    const whileBusy = made;
    waiting[0](Object.assign(new Error('closed'), { code: 'EPIPE' }));
    await sent;
    write.mockRestore();
    expect([whileBusy, made]).toEqual([1, 1]);
  });

  test.each(['table', 'json', 'csv'])('a closed pipe is no error: %s', async (format) => {
    const jobs = file('long.csv', csvOf(generate('uniform', 30_000)));
    const { child, done } = start(['schedule', jobs, '--format', format]);
    await once(child.stdout, 'data');
    child.stdout.destroy();
    const { code, stderr } = await done;
    expect([code, stderr.replace(/^note: .*\n/gm, '')]).toEqual([0, '']);
  });

  test('the schedules of a long front fit in a small heap', async () => {
    const jobs = file('rush.csv', csvOf(generate('rush', 4000)));
    const { code, stdout } = await duefront(['front', jobs, '--schedules', '-f', 'csv'], {
      node: ['--max-old-space-size=24'],
    });
    expect(code).toBe(0);
    expect(lines(stdout).length).toBeGreaterThan(300_000);
  });
});

describe.concurrent('reading', () => {
  test('a file past the limit is refused by its size', async () => {
    const path = file('huge.csv', JOBS);
    fs.truncateSync(path, 2 ** 29 + 1);
    const { code, stderr } = await duefront(['front', path]);
    expect([code, stderr]).toEqual([2, expect.stringContaining('512 MB')]);
  });

  test.each([
    ['absent.csv', 'no such file'],
    ['examples', 'it is a folder'],
  ])('%s is named in the message', async (path, cause) => {
    const { code, stderr } = await duefront(['front', path]);
    expect([code, stderr]).toEqual([2, expect.stringMatching(`^error: ${path}: .*${cause}`)]);
  });
});

test('the command runs where its bytecode is refused or absent', async () => {
  const { stdout } = await duefront(['front', OVEN]);
  // V8 refuses bytecode made under other flags, as it does that of another version.
  expect((await duefront(['front', OVEN], { node: ['--no-lazy'] })).stdout).toBe(stdout);
  fs.cpSync(dirname(CLI), file('bare'), { recursive: true, filter: (path) => !path.endsWith('.bytecode') });
  expect(execFileSync(process.execPath, [file('bare/cli.js'), 'front', OVEN], { cwd: ROOT }).toString()).toBe(stdout);
});

describe.concurrent('--excel', () => {
  const GERMAN = 'id;release;duration;due\nTür;0;1,5;1\nTor;0;1,125;9\n';

  test("a plan has a byte-order mark and the input's marks, and is checked and kept", async () => {
    const [jobs, plan] = [file('german.csv', GERMAN), file('german-plan.csv')];
    await duefront(['schedule', jobs, '--excel', '-o', plan]);
    expect(lines(fs.readFileSync(plan, 'utf8'))).toEqual([
      '\ufeffid;start;end;lateness;release;duration;due',
      'Tür;0;1,5;0,5;0;1,5;1',
      'Tor;1,5;2,6250;-6,3750;0;1,1250;9',
    ]);
    expect((await duefront(['verify', jobs, plan])).stdout).toMatch(/^Valid/);
    expect((await duefront(['schedule', jobs, '--keep', plan, '-f', 'csv'])).stdout).toContain('Tor,1.5,2.625,');
  });

  test('every other command that writes CSV takes it', async () => {
    const csv = async (...args) => (await duefront([...args, '--excel', '-f', 'csv'], { input: GERMAN })).stdout;
    const converted = await csv('convert', '-');
    expect(converted).toBe(`\ufeff${GERMAN.replace('1,125', '1,1250')}`);
    expect((await duefront(['convert', '-', '--excel'], { input: converted })).stdout).toBe(converted);
    expect(await csv('nearest', '-')).toMatch(/^\ufeffid;/);
    expect(await csv('distance', '-')).toMatch(/^\ufeffdistance;.*\n0,375;/);
    expect(await csv('generate', 'rush', '3')).toMatch(/^\ufeffid,/);
    expect(await csv('experiment', 'front-size', '--sizes', '5', '--repeats', '1')).toMatch(/^\ufeff\w/);
  });

  test('another format says that the flag has no effect', async () => {
    expect((await duefront(['front', OVEN, '--excel', '-f', 'json'])).stderr).toContain('no effect on json');
  });
});
