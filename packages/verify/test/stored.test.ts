import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createInstance } from '@duefront/core';
import { verifyResult } from '@duefront/verify';

// Users keep their proofs, so every release must accept this file as it is. Never regenerate it.
const stored = readFileSync(new URL('fixtures/proofs-v1.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n');

test.each(stored.map((line) => JSON.parse(line)))(
  'a stored proof of version 1 holds (%#)',
  ({ jobs, options, result }) => {
    expect(verifyResult(createInstance(jobs, options), result)).toEqual({
      valid: true,
      proved: true,
      refuted: false,
      problems: [],
    });
  },
);
