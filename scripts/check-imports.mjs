// Checks what each package's source imports: its own files, the libraries that it declares, and the packages that its
// arrows reach. Packages run in browsers too, so Node's modules are not among those. No files may import in a circle.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { importCycles } from './import-cycles.mjs';

/** @type {Record<string, string[]>} */
const ARROWS = {
  core: [],
  pareto: ['core'],
  metric: ['core'],
  search: ['core'],
  solver: ['pareto', 'metric', 'search'],
  lab: ['solver'],
  verify: ['core'],
  io: ['core'],
  xlsx: ['io'],
  charts: ['core'],
  report: ['charts', 'io'],
};

/** @type {(name: string) => string[]} */
const reach = (name) => ARROWS[name].flatMap((next) => [next, ...reach(next)]);

/**
 * What is wrong with one import, if anything.
 * @type {(name: string, source: string, file: string, specifier: string, declared: object) => string | undefined}
 */
function fault(name, source, file, specifier, declared) {
  if (specifier.startsWith('.')) {
    return resolve(dirname(file), specifier).startsWith(source + sep) ? undefined : 'lies outside the package';
  }
  const library = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  if (library.startsWith('@duefront/') && !reach(name).includes(library.slice('@duefront/'.length))) {
    return `is not among the packages that ${name} may use`;
  }
  return library in declared ? undefined : 'is not in the dependencies of its package.json';
}

/** @type {(file: string) => boolean} */
function importsValuesFromCore(file) {
  const { statements } = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  return statements
    .filter(ts.isImportDeclaration)
    .some(
      (node) =>
        /** @type {ts.StringLiteral} */ (node.moduleSpecifier).text.startsWith('@duefront/core') &&
        !node.importClause?.isTypeOnly,
    );
}

const root = process.argv[2] ?? fileURLToPath(new URL('..', import.meta.url));
/** @type {string[]} */
const problems = [];
let checked = 0;
for (const name of readdirSync(join(root, 'packages'))) {
  if (!(name in ARROWS)) {
    problems.push(`packages/${name} has no arrows in scripts/check-imports.mjs`);
    continue;
  }
  const source = resolve(root, 'packages', name, 'src');
  const manifest = JSON.parse(readFileSync(join(source, '../package.json'), 'utf8'));
  const dependencies = { ...manifest.dependencies, ...manifest.peerDependencies };
  for (const path of readdirSync(source, { recursive: true, encoding: 'utf8' }).filter((path) =>
    path.endsWith('.ts'),
  )) {
    const file = join(source, path);
    checked++;
    for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8'), true, true).importedFiles) {
      const problem = fault(name, source, file, fileName, dependencies);
      if (problem) problems.push(`${relative(root, file)}: "${fileName}" ${problem}`);
    }
    // verify must be able to disagree with the solvers, so it runs none of the code that they run.
    if (name === 'verify' && importsValuesFromCore(file)) {
      problems.push(`${relative(root, file)}: verify may take only types from core`);
    }
  }
}
for (const group of ['packages', 'apps'].filter((group) => existsSync(join(root, group)))) {
  for (const name of readdirSync(join(root, group))) {
    for (const cycle of importCycles(resolve(root, group, name, 'src'))) {
      problems.push(`${cycle.map((file) => relative(root, file)).join(' → ')}: these import each other`);
    }
  }
}
console.log(problems.length > 0 ? problems.join('\n') : `The imports of ${checked} files follow the rules.`);
process.exitCode = problems.length > 0 ? 1 : 0;
