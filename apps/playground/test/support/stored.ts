import { readFileSync } from 'node:fs';
import type { App } from './app';

export const fixture = (name: string): string =>
  readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8').trim();

/** Puts values, by their keys, where the playground keeps its work, and reloads. */
export async function reloadWithStored(app: App, values: Record<string, unknown>): Promise<void> {
  await app.sees(/^Saved$/);
  await app.page.evaluate(
    (values) =>
      new Promise((done, failed) => {
        const opening = indexedDB.open('duefront');
        opening.onerror = failed;
        opening.onsuccess = () => {
          const transaction = opening.result.transaction('playground', 'readwrite');
          for (const [key, value] of Object.entries(values)) transaction.objectStore('playground').put(value, key);
          transaction.oncomplete = () => done(undefined);
        };
      }),
    values,
  );
  await app.page.reload();
}

/** Renames the first job, and waits until that is stored. */
export async function rename(app: App, name: string): Promise<void> {
  await app.type(1, 1, name);
  await app.gantt.getByText(name).first().waitFor();
  await app.sees(/^Saved$/);
}
