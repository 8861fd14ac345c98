// Small instances full of ties. Independent releases and due dates mostly give one point, so these mix urgent jobs,
// due about when they can end, with slack ones that tempt the machine to start too soon.
import fc from 'fast-check';

const int = (min, max) => fc.noBias(fc.integer({ min, max }));
const rarely = (arbitrary, one = 4) => fc.tuple(int(1, one), arbitrary).map(([k, value]) => (k === 1 ? value : null));

function jobList(length, typical, maxJobs) {
  return fc.tuple(int(1, 2 * maxJobs), int(-20, 5), int(2, 4)).chain(([draw, shift, spread]) => {
    const count = Math.min(draw, maxJobs);
    const span = Math.ceil((count * typical * spread) / 3);
    const job = fc.tuple(int(0, span), length, int(0, 9), int(-1, 2), int(0, 2 * span));
    return fc.array(job, { minLength: count, maxLength: count }).map((rows) =>
      rows.map(([offset, duration, kind, tight, slack], index) => {
        const release = shift + (kind < 5 ? offset : Math.floor(offset / 2));
        const due = kind === 9 ? null : release + duration + (kind < 5 ? tight : kind < 7 ? slack : 3 * span);
        return { id: `J${index + 1}`, release, duration, due };
      }),
    );
  });
}

/** Rows of one length, which may be 0. */
export const equalJobs = (maxJobs = 7) =>
  int(0, 12).chain((duration) => jobList(fc.constant(duration), duration + 1, maxJobs));

/** Rows of any lengths, some of them 0. */
export const anyJobs = (maxJobs = 7) => int(1, 12).chain((most) => jobList(int(0, most), most / 2 + 1, maxJobs));

export const RULES = ['deadline', 'after', 'start', 'downtime', 'pause', 'avoidable', 'pin'];

/** `{ jobs, options }`: the rows of `lists` under the named rules, or under a random choice of them. */
export function withRules(lists, rules) {
  const chosen = rules ? fc.constant(rules) : fc.subarray(RULES);
  return fc.tuple(lists, chosen).chain(([rows, on]) => {
    const first = Math.min(...rows.map((job) => job.release));
    const work = rows.reduce((total, job) => total + job.duration, 2);
    const each = (arbitrary) => fc.array(arbitrary, { minLength: rows.length, maxLength: rows.length });
    return fc
      .record({
        slack: each(rarely(int(0, work))),
        arcs: each(rarely(int(0, rows.length - 1), 2)),
        level: each(int(0, 9)),
        wait: each(rarely(int(-1, work))),
        start: int(first - 2, first + work),
        breaks: fc.array(fc.tuple(int(first - 3, first + 2 * work), int(0, 6)), { minLength: 1, maxLength: 5 }),
      })
      .map(({ slack, arcs, level, wait, start, breaks }) => ({
        jobs: rows.map((job, index) => ({
          ...job,
          ...(on.includes('deadline') &&
            slack[index] !== null && { deadline: job.release + job.duration + slack[index] }),
          ...(on.includes('after') && level[arcs[index]] < level[index] && { after: [rows[arcs[index]].id] }),
        })),
        options: {
          ...(on.includes('start') && { start }),
          ...(on.includes('downtime') && { downtime: breaks.map(([from, length]) => ({ from, to: from + length })) }),
          ...(on.includes('pin') && {
            pins: rows.flatMap(({ id, release }, index) =>
              wait[index] === null ? [] : { id, start: release + wait[index] },
            ),
          }),
          pause: on.includes('pause'),
          avoidable: on.includes('avoidable'),
        },
      }));
  });
}

/** Any question of `duefront schedule`, with limits in the range of these instances. */
export const questions = fc.record(
  { minimize: fc.constantFrom('lateness', 'makespan'), maxLateness: int(-3, 15), finishBy: int(-5, 80) },
  { requiredKeys: [] },
);

/** The same cases with a weight for each job, some of them 0 or a half, and with due dates that more jobs miss. */
export const withWeights = (cases) =>
  fc
    .tuple(cases, fc.array(fc.constantFrom(0, 0.5, 1, 1, 2, 3, 7), { minLength: 16, maxLength: 16 }), int(1, 3))
    .map(([{ jobs, options }, weights, squeeze]) => ({
      jobs: jobs.map((job, index) => ({
        ...job,
        due: job.due === null ? null : job.release + Math.ceil((job.due - job.release) / squeeze),
        weight: weights[index],
      })),
      options,
    }));

/** The same cases with all jobs released at once, where the classical dominance rules apply. */
export const releasedAtOnce = (lists) => lists.map((rows) => rows.map((job) => ({ ...job, release: rows[0].release })));

/**
 * The same cases with families and changeovers: one time, or any matrix, in which a detour is often quicker than the direct
 * change. Some have a family at the start, set-ups of the jobs' own, or times within a family.
 */
export const withChangeovers = (cases) => {
  const time = fc.oneof(int(0, 3), int(0, 3), int(0, 25));
  const draws = (arbitrary, length) => fc.array(arbitrary, { minLength: length, maxLength: length });
  const parts = fc.record({
    count: int(0, 4),
    families: draws(int(0, 11), 16),
    times: draws(time, 17 * 17),
    uniform: rarely(time, 5),
    own: rarely(draws(time, 16)),
    within: rarely(fc.constant(true)),
    first: rarely(int(0, 16), 2),
    slack: int(0, 4),
  });
  return fc
    .tuple(cases, parts)
    .map(([{ jobs, options }, { count, families, times, uniform, own, within, first, slack }]) => {
      const rows = jobs.map((job, index) => ({
        ...job,
        ...(count > 0 && { family: `F${families[index] % count}` }),
        ...(own && { changeover: own[index] }),
        ...(job.deadline !== undefined && { deadline: job.deadline + slack * index }),
      }));
      const names = [...new Set(rows.map(({ family, id }) => family ?? id)), 'Spare'];
      const row = (a) => names.map((to, b) => [to, a === b && !within ? 0 : times[17 * a + b]]);
      const changeover = uniform ?? Object.fromEntries(names.map((from, a) => [from, Object.fromEntries(row(a))]));
      return {
        jobs: rows,
        options: { ...options, changeover, ...(first !== null && { startFamily: names[first % names.length] }) },
      };
    });
};

export const MACHINE_RULES = ['eligibility', 'speed', 'start', 'downtime', 'family', 'wait'];

/**
 * The same cases on up to three machines, with the named ways in which machines differ, or a random choice of them. Releases
 * and due dates are drawn closer, so that the machines are still busy. One case in six with waits has one machine without a name.
 */
export const withMachines = (cases, rules) => {
  const draws = (arbitrary, length) => fc.array(arbitrary, { minLength: length, maxLength: length });
  const machine = fc.record({
    speed: fc.constantFrom(1, 1, 2, 0.5, 1.5),
    start: rarely(int(-3, 9), 2),
    breaks: fc.array(fc.tuple(int(-2, 25), int(0, 6)), { maxLength: 3 }),
    family: rarely(int(0, 15), 2),
  });
  const parts = fc.record({
    on: rules ? fc.constant(rules) : fc.subarray(MACHINE_RULES),
    count: fc.constantFrom(1, 2, 2, 2, 3, 3),
    drawn: draws(machine, 3),
    named: draws(int(0, 9), 16),
    waits: draws(rarely(int(0, 9), 2), 16),
  });
  return fc.tuple(cases, parts).map(([{ jobs, options }, { on, count, drawn, named, waits }]) => {
    const has = (rule) => on.includes(rule);
    const first = Math.min(...jobs.map(({ release }) => release));
    const machines = drawn.slice(0, count).map(({ speed, start, breaks, family }, k) => ({
      name: `M${k + 1}`,
      ...(has('eligibility') && k < 2 && { group: 'Front' }),
      ...(has('speed') && { speed }),
      ...(has('start') && start !== null && { start: first + start }),
      ...(has('downtime') && {
        downtime: breaks.map(([from, length]) => ({ from: first + from, to: first + from + length })),
      }),
      ...(has('family') &&
        family !== null && { family: jobs[family % jobs.length].family ?? jobs[family % jobs.length].id }),
    }));
    const names = [...machines.map(({ name }) => name), 'Front', ['M1', `M${count}`]];
    const rows = jobs.map((job, index) => {
      const shift = Math.floor(((job.release - first) * (count - 1)) / count);
      return {
        ...job,
        release: job.release - shift,
        due: job.due === null ? null : job.due - shift,
        ...(has('eligibility') && { machine: names[named[index]] }),
        ...(has('wait') && { wait: waits[index] }),
      };
    });
    const isLone = has('wait') && count === 1;
    return { jobs: rows, options: { ...options, machines: isLone ? 1 : machines, waits: has('wait') } };
  });
};
