// Runs a task on a machine that has only Node and npm: installs and builds what the task needs, unless that is current.
// Set-up output goes to standard error, so that `npm start --silent` prints the command's own output alone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const [task, ...args] = process.argv.slice(2);
const PNPM = join(root, 'node_modules/pnpm/bin/pnpm.cjs');

// npm hands its own settings down as variables; some of them would send an install elsewhere.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(path|npm_config_(global|prefix|global_prefix|local_prefix|location|force|package|call))$/i.test(name),
);
const env = {
  ...Object.fromEntries(inherited),
  PATH: join(root, 'node_modules/.bin') + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: '1',
  npm_config_loglevel: 'warn',
};

/** @type {(command: string, args: string[], stdout?: number) => void} */
function run(command, args, stdout = 2) {
  const shell = command === 'npx' && process.platform === 'win32';
  const { status, error } = spawnSync(command, args, { cwd: root, env, shell, stdio: [0, stdout, 2] });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** @type {(args: string[], stdout?: number) => void} */
const pnpm = (args, stdout) => run(process.execPath, [PNPM, ...args], stdout);

/** @type {(path: string) => string[]} */
function filesUnder(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => !['node_modules', 'dist', 'test', '.turbo'].includes(name));
  return names.sort().flatMap((name) => filesUnder(join(path, name)));
}

/**
 * Does `work` unless `output` exists and no file under `inputs` has changed since it was last done.
 * @type {(name: string, inputs: string[], output: string, work: () => void) => void}
 */
function unlessCurrent(name, inputs, output, work) {
  const hash = createHash('sha1');
  for (const file of inputs.flatMap((input) => filesUnder(join(root, input)))) {
    const { size, mtimeMs } = statSync(file);
    hash.update(`${file} ${size} ${mtimeMs}\n`);
  }
  const digest = hash.digest('hex');
  const stamp = join(root, 'node_modules', `.stamp-${name}`);
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  work();
  writeFileSync(stamp, digest);
}

function install() {
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  unlessCurrent('install', ['pnpm-lock.yaml'], PNPM, () =>
    run('npx', ['-y', packageManager, 'install', '--frozen-lockfile', '--config.confirmModulesPurge=false']),
  );
}

/**
 * The apps bundle the packages' sources, so no library has to be built first. Returns the path of `entry`.
 * @type {(app: string, entry: string) => string}
 */
function buildApp(app, entry) {
  const output = join(root, 'apps', app, 'dist', entry);
  const inputs = ['pnpm-lock.yaml', 'tsconfig.base.json', 'tsconfig.json', 'examples', 'packages', `apps/${app}`];
  unlessCurrent(app, inputs, output, () => pnpm(['--silent', '--dir', `apps/${app}`, 'run', 'build']));
  return output;
}

/**
 * Runs a built program in this process, from the folder that the user is in.
 * @type {(program: string) => Promise<void>}
 */
async function launch(program) {
  process.chdir(process.env.INIT_CWD ?? process.cwd());
  process.argv = [process.argv[0], program, ...args];
  await import(pathToFileURL(program).href);
}

/** @type {Record<string, () => void | Promise<void>>} */
const tasks = {
  start: () => launch(buildApp('cli', 'cli.js')),
  test() {
    pnpm(['run', 'build']);
    pnpm(['exec', 'vitest', 'run', ...args], 1);
  },
  'unit-tests': () => pnpm(['exec', 'vitest', 'run', '--project', 'unit', ...args], 1),
  playground() {
    buildApp('playground', 'index.html');
    pnpm(['--silent', '--dir', 'apps/playground', 'run', 'serve', ...args], 1);
  },
  bench() {
    buildApp('cli', 'cli.js');
    buildApp('playground', 'index.html');
    return launch(buildApp('bench', 'main.js'));
  },
  check() {
    pnpm(['run', 'build']);
    for (const check of ['format', 'lint', 'types', 'imports', 'api']) pnpm(['run', `check:${check}`], 1);
  },
  'install-tests'() {
    pnpm(['run', 'build']);
    pnpm(['exec', 'vitest', 'run', '--config', 'test/install/vitest.config.ts', ...args], 1);
  },
  tarballs() {
    pnpm(['run', 'build']);
    pnpm([
      '--silent',
      '--filter',
      './packages/*',
      '--filter',
      'duefront',
      'pack',
      '--pack-destination',
      join(root, 'tarballs'),
    ]);
  },
  // npm also runs this, as `prepare`, when it installs the checkout from a git URL.
  setup: () => void buildApp('cli', 'cli.js'),
};

// pnpm runs `prepare` too, from inside the install that this script starts.
if (process.env.npm_lifecycle_event !== 'prepare' || !process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  install();
  await tasks[task]();
}
