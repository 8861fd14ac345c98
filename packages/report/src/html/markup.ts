import { escapeMarkup } from '@duefront/charts';

/** HTML that is already safe. */
export class Markup {
  constructor(readonly source: string) {}
}

type Part = Markup | string | number | false | undefined | readonly Part[];

/** A template in which every value is escaped, unless it is `Markup`: so a user's text cannot become a tag. */
export function markup(literals: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(literals.reduce((source, literal, place) => source + render(parts[place - 1]) + literal));
}

function render(part: Part): string {
  if (part instanceof Markup) return part.source;
  if (typeof part === 'object') return part.map(render).join('');
  return part === false || part === undefined ? '' : escapeMarkup(String(part));
}
