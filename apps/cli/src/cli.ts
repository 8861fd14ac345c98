#!/usr/bin/env node
import { loadBundle } from './bundle';

void loadBundle(__dirname, require)
  .run(process.argv.slice(2))
  .then((exitCode) => (process.exitCode = exitCode));
