/** Attribute values are escaped, and numbers rounded to a tenth of a pixel. `undefined` and `false` leave one out. */
export type Attributes = Readonly<Record<string, string | number | false | undefined>>;

/** A rectangle in pixels. */
export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** Makes any text safe in XML and HTML, as content or in a quoted attribute. Characters that XML forbids become �. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"'\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (found) =>
    '\t\n\r'.includes(found) ? ' ' : (ENTITIES[found] ?? '\uFFFD'),
  );
}

/** A coordinate, to a tenth of a pixel. */
export function px(value: number): number {
  return Math.round(value * 10) / 10;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** One element. `markup` goes in as it is: text from users must come through `text` or `escapeMarkup`. */
export function element(name: string, attributes: Attributes, markup = ''): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) continue;
    tag += ` ${key}="${typeof value === 'number' ? px(value) : escapeMarkup(value)}"`;
  }
  return markup ? `${tag}>${markup}</${name}>` : `${tag}/>`;
}

/** Text whose middle is at height `y`. The classes `df-middle` and `df-end` anchor it. */
export function text(x: number, y: number, content: string, classes?: string): string {
  return content && element('text', { x, y: y + 4, class: classes }, escapeMarkup(content));
}

export function tooltip(content: string): string {
  return element('title', {}, escapeMarkup(content));
}

/** A path; nothing if `d` is empty. */
export function path(d: string, classes: string, attributes: Attributes = {}): string {
  return d && element('path', { class: classes, d, ...attributes });
}

/** Path data for a rectangle, so that many can share one element. */
export function rectangle(left: number, right: number, top: number, bottom: number): string {
  return `M${px(left)} ${px(top)}H${px(right)}V${px(bottom)}H${px(left)}z`;
}

export function horizontal(left: number, right: number, y: number): string {
  return `M${px(left)} ${px(y)}H${px(right)}`;
}

export function vertical(x: number, top: number, bottom: number): string {
  return `M${px(x)} ${px(top)}V${px(bottom)}`;
}

export type Shape = 'circle' | 'square' | 'diamond' | 'triangle' | 'cross' | 'right' | 'left' | 'stop' | 'pin';

/** Path data for a marker of radius about `r`. `cross` and `stop` are strokes; the rest are closed. */
export function marker(shape: Shape, x: number, y: number, r = 4.5): string {
  const at = (dx: number, dy: number): string => `${px(x + dx * r)} ${px(y + dy * r)}`;
  switch (shape) {
    case 'circle':
      return `M${at(-1, 0)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;
    case 'square':
      return rectangle(x - 0.9 * r, x + 0.9 * r, y - 0.9 * r, y + 0.9 * r);
    case 'diamond':
      return `M${at(0, -1.2)}L${at(1.1, 0)}L${at(0, 1.2)}L${at(-1.1, 0)}z`;
    case 'triangle':
      return `M${at(0, -1.15)}L${at(1.1, 0.85)}L${at(-1.1, 0.85)}z`;
    case 'cross':
      return `M${at(-0.9, -0.9)}L${at(0.9, 0.9)}M${at(-0.9, 0.9)}L${at(0.9, -0.9)}`;
    case 'right':
      return `M${at(-1.5, -1)}L${at(0, 0)}L${at(-1.5, 1)}z`;
    case 'left':
      return `M${at(1.5, -1)}L${at(0, 0)}L${at(1.5, 1)}z`;
    case 'pin':
      // A map pin, with its tip at the point.
      return `M${at(0, 0)}L${at(-0.72, -1.3)}A${px(0.85 * r)} ${px(0.85 * r)} 0 1 1 ${at(0.72, -1.3)}z`;
    case 'stop':
      return `M${at(-0.9, -1.8)}H${px(x)}V${px(y + 1.8 * r)}h${px(-0.9 * r)}`;
  }
}

/** About how wide text is in the charts' 12 px type, erring on the wide side: there is no DOM to measure it. */
export function textWidth(content: string): number {
  let width = 0;
  for (const character of content) {
    if (" .,:;'!|iljtfrI()".includes(character)) width += 4.1;
    else if ('mwMW@%'.includes(character)) width += 11;
    else if (character >= '\u2e80') width += 13;
    else width += character >= 'A' && character <= 'Z' ? 8.4 : 7.4;
  }
  return width;
}

/** `content`, cut to fit `width` with an ellipsis in the middle: ids often differ only at one end. */
export function fitText(content: string, width: number): string {
  if (content.length <= width && textWidth(content) <= width) return content;
  const head = Array.from(content.slice(0, 100));
  const tail = Array.from(content.slice(-100));
  for (let keep = Math.min(head.length - 1, Math.floor(width / 4)); keep >= 2; keep--) {
    const end = Math.floor(keep / 2);
    const cut = `${head.slice(0, keep - end).join('')}…${tail.slice(tail.length - end).join('')}`;
    if (textWidth(cut) <= width) return cut;
  }
  return '';
}

/** Breaks a sentence into lines no wider than `width`. */
export function wrapText(content: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of content.split(' ')) {
    const last = lines.length - 1;
    if (last >= 0 && textWidth(`${lines[last]} ${word}`) <= width) lines[last] += ` ${word}`;
    else lines.push(fitText(word, width));
  }
  return lines;
}
