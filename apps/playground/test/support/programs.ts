import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The program that an environment variable names, else the first of `names` on PATH. */
export function findProgram(variable: string, names: readonly string[]): string | undefined {
  const { [variable]: named, PATH = '' } = process.env;
  if (named && !existsSync(named)) throw new Error(`${variable} is ${named}, and there is no such file.`);
  return named || names.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))).find(existsSync);
}
