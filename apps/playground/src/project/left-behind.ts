// What a page writes to localStorage as it closes, when there is no time to wait for the worker and IndexedDB.
import { CRITERION_NAMES } from '@duefront/core/internal';
import * as v from 'valibot';
import { decodeProject } from './codec';
import type { Project } from './project';

const text = v.optional(v.string());
const number = v.optional(v.number());
const criterion = v.picklist(CRITERION_NAMES);

/** A version of a list that was not yet stored. */
const UNSAVED = v.object({
  version: v.literal(1),
  json: v.string(),
  leftAt: v.number(),
  line: v.number(),
  base: number,
  /** The link that was in the address bar when the list was edited. */
  link: text,
  source: v.optional(
    v.object({
      id: v.number(),
      parts: v.optional(
        v.object({
          option: v.picklist(['sheet', 'instance']),
          choices: v.pipe(v.array(v.string()), v.readonly()),
          chosen: v.string(),
        }),
      ),
    }),
  ),
});

const order = v.object({ steps: v.pipe(v.array(v.record(v.string(), v.string())), v.readonly()), margin: v.string() });

/** What was picked and typed that is no part of the work. `of` names the list: by its line, or else by its link. */
const PLACE = v.object({
  version: v.literal(1),
  of: v.string(),
  pick: number,
  stayAt: number,
  limits: v.record(criterion, v.string()),
  chosen: v.optional(v.pipe(v.array(criterion), v.length(2), v.readonly())),
  order: v.optional(order),
  cells: text,
  /** The link whose jobs were edited. A reload that had begun by then comes back with it. */
  editedLink: text,
});

export type Unsaved = v.InferOutput<typeof UNSAVED>;
export type Place = v.InferOutput<typeof PLACE>;

function parse<S extends v.GenericSchema>(schema: S, json: string): v.InferOutput<S> | undefined {
  const { success, output } = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), json);
  return success ? output : undefined;
}

/** Those that can be read, the latest last. The others stay where they are, for a release that can read them. */
export function readUnsaved(texts: readonly string[]): (Unsaved & { project: Project })[] {
  const all = texts.flatMap((json) => {
    const unsaved = parse(UNSAVED, json);
    const project = unsaved && decodeProject(unsaved.json).project;
    return project ? { ...unsaved, project } : [];
  });
  return all.sort((a, b) => a.leftAt - b.leftAt);
}

export const readPlace = (json: string): Place | undefined => parse(PLACE, json);
