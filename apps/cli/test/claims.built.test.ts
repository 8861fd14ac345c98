import { describe, expect, test } from 'vitest';
import { casePath } from '#support';
import { duefront, json, scratch } from './support';

const file = scratch();
const TWO = file('two.csv', 'id,release,duration,due\nA,0,10,50\nB,3,10,13\n');
const EIGHT = casePath('eight-points.csv');
const verify = (jobs, result, ...flags) => duefront(['verify', jobs, '-', ...flags], { input: JSON.stringify(result) });

describe.concurrent('a front that was cut short', () => {
  test('does not say how many points there are', async () => {
    const saved = file('cut.json', (await json(['front', TWO, '--step-limit', '1'])).stdout);
    for (const flags of [
      ['--step-limit', '1'],
      ['--from', saved],
    ]) {
      const { code, result } = await json(['schedule', TWO, '--point', '2', ...flags]);
      expect([code, result.status]).toEqual([3, 'unknown']);
    }
  });

  test('says that its numbers may change', async () => {
    const saved = file('short.json', (await json(['front', TWO, '--step-limit', '1'])).stdout);
    for (const args of [
      ['front', TWO, '--step-limit', '1'],
      ['front', TWO, '--step-limit', '1', '-f', 'csv'],
      ['schedule', TWO, '--point', '1', '--step-limit', '1'],
      ['schedule', TWO, '--point', '1', '--from', saved],
    ]) {
      const { stdout, stderr } = await duefront(args);
      expect(stdout + stderr, args.join(' ')).toContain('numbers may change');
    }
  });
});

describe.concurrent('verify', () => {
  test('refutes a false "infeasible" with a legal plan, and confirms a true one', async () => {
    const { result } = await json(['schedule', TWO, '--finish-by', '20']);
    const forged = await verify(TWO, { ...result, status: 'infeasible', points: [], gap: null });
    expect([forged.code, forged.stdout]).toEqual([1, expect.stringContaining('There is a legal plan')]);
    const honest = await verify(TWO, (await json(['schedule', TWO, '--finish-by', '19'])).result);
    expect([honest.code, honest.stdout]).toEqual([0, expect.stringMatching(/^Confirmed/)]);
  });

  test('states the limit under which a part of a front is proved', async () => {
    const { result } = await json(['front', EIGHT, '--proof']);
    const finishBy = result.points[1].makespan;
    const part = (await json(['front', EIGHT, '--proof', '--limit', `makespan=${finishBy}`])).result;
    expect(part.points).toHaveLength(2);
    expect((await verify(EIGHT, result)).stdout).toContain('among all schedules');
    expect((await verify(EIGHT, part)).stdout).toMatch(new RegExp(`only the schedules with .*${finishBy}`));
    expect(JSON.parse((await verify(EIGHT, part, '-f', 'json')).stdout).question).toContain(String(finishBy));
  });

  test('fails a false gap, and names a gap that it cannot check', async () => {
    const { result } = await json(['front', TWO, '--step-limit', '1', '--schedules']);
    const [honest, forged] = [await verify(TWO, result), await verify(TWO, { ...result, gap: -5 })];
    expect([honest.code, honest.stdout]).toEqual([0, expect.stringMatching(/Not checked: .*its gap/)]);
    expect([forged.code, forged.stdout]).toEqual([1, expect.stringContaining('gap must be')]);
  });

  test.each([
    ['--where', 'Area=Paint'],
    ['--day', '8h'],
    ['--encoding', 'windows-1251'],
    ['--column', 'quantity=Lot'],
  ])('takes %s from a result, which is of version 2', async (...flag) => {
    const jobs = file(
      `${flag[0]}.csv`,
      Buffer.from('id,duration,due,Area,Lot\n\xc0,1d,30h,Paint,2\nB,2h,3h,Saw,1\n', 'latin1'),
    );
    const { result } = await json(['front', jobs, '--proof', ...flag]);
    expect([result.version, JSON.parse((await verify(jobs, result, '-f', 'json')).stdout).proved]).toEqual([2, true]);
  });
});

test('rounding does not make a plan impossible', async () => {
  const input = `duration,due\n${'0.6666666666666666,2\n'.repeat(3)}`;
  const { code, stdout } = await duefront(['schedule', '-', '--max-lateness', '0'], { input });
  expect([code, stdout]).toEqual([0, expect.stringContaining('for the rounded times')]);
});
