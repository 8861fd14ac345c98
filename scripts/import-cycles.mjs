import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';

/**
 * The circles of imports among the files under `source`, those of types included, each as its files in order.
 * @type {(source: string) => string[][]}
 */
export function importCycles(source) {
  const paths = readdirSync(source, { recursive: true, encoding: 'utf8' }).filter((path) => /\.tsx?$/.test(path));
  const fileOf = new Map(paths.map((path) => [join(source, path).replace(/\.tsx?$/, ''), join(source, path)]));
  /** @type {string[][]} */
  const cycles = [];
  const seen = new Set();
  /** @type {(file: string, above: string[]) => void} */
  const visit = (file, above) => {
    if (above.includes(file)) cycles.push(above.slice(above.indexOf(file)));
    if (seen.has(file)) return;
    seen.add(file);
    for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8'), true, true).importedFiles) {
      const imported = fileName.startsWith('.') && fileOf.get(resolve(dirname(file), fileName));
      if (imported) visit(imported, [...above, file]);
    }
  };
  for (const file of fileOf.values()) visit(file, []);
  return cycles;
}
