import { readFileSync } from 'node:fs';
import { casePath } from '#support';
import { describe, expect, test } from 'vitest';
import { duefront, json, pairs } from './support';

const answers = JSON.parse(readFileSync(casePath('answers.json'), 'utf8')).map((entry) => ({
  ...entry,
  name: [entry.file, ...(entry.flags ?? [])].join(' '),
  args: [casePath(entry.file), ...(entry.flags ?? [])],
}));

describe.concurrent('the recorded answers', () => {
  test.each(answers.filter((entry) => entry.front))(
    '$name has its front, with a proof that verify accepts',
    async (entry) => {
      const { code, result, stdout } = await json(['front', ...entry.args, '--proof']);
      expect([code, result.status]).toEqual([0, 'optimal']);
      const near = (value) => (entry.within ? expect.closeTo(value, -Math.log10(2 * entry.within)) : value);
      expect(pairs(result)).toEqual(entry.front.map((pair) => pair.map(near)));

      const [file, ...flags] = entry.args;
      const checked = await json(['verify', file, '-', ...flags], { input: stdout });
      expect(checked.result).toMatchObject({ valid: true, proved: true, problems: [] });
      expect(checked.code).toBe(0);
    },
  );

  test.each(answers.filter((entry) => entry.note))('$name gets its note', async (entry) => {
    const { code, stderr } = await duefront(['front', ...entry.args]);
    expect([code, stderr]).toEqual([0, expect.stringContaining(entry.note)]);
  });

  test.each(answers.filter((entry) => entry.error))('$name is refused with one message', async (entry) => {
    const { code, stdout, stderr } = await duefront(['front', ...entry.args]);
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toContain(entry.error);
    expect(stderr.match(/^error: /gm)).toHaveLength(1);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});
