import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';

/**
 * The paths, with `*` and `?` expanded as a shell would, since none does on Windows. A path that exists is no pattern, and one
 * that matches nothing stays, to be reported as missing.
 */
export async function expandPatterns(paths: readonly string[]): Promise<string[]> {
  const expanded = await Promise.all(
    paths.map(async (path) => (/[*?]/.test(path) && !existsSync(path) ? matchesOf(path) : [path])),
  );
  return expanded.flat();
}

async function matchesOf(path: string): Promise<string[]> {
  const { convertPathToPattern, globSync } = await import('tinyglobby');
  // Brackets and the like are common in the names of files, so they stand for themselves.
  const pattern = path.replace(/[^*?]+/g, (text) => convertPathToPattern(text));
  const options = {
    absolute: isAbsolute(path),
    caseSensitiveMatch: process.platform !== 'win32',
    expandDirectories: false,
  };
  const found = globSync(pattern, options).sort();
  return found.length > 0 ? found : [path];
}
