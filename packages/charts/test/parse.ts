import { SaxesParser } from 'saxes';

/** Every element of an SVG, in order, with its text. Throws unless it is well-formed XML with finite coordinates. */
export function parseSvg(svg) {
  const elements = [];
  const open = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    for (const key of ['d', 'x', 'y', 'cx', 'cy', 'width', 'height']) {
      if (/NaN|Infinity|undefined/.test(attributes[key] ?? ''))
        throw new Error(`${name} has ${key}="${attributes[key]}"`);
    }
    const element = { name, attributes, classes: attributes.class?.split(' ') ?? [], text: '', parent: open.at(-1) };
    elements.push(element);
    open.push(element);
  });
  parser.on('text', (text) => open.length > 0 && (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(svg).close();
  return elements;
}

export const textsOf = (svg) =>
  parseSvg(svg)
    .filter(({ name }) => name === 'text')
    .map(({ text }) => text);

/** The [left, right] of each rectangle in a path. */
export const spansOf = ({ attributes }) =>
  [...attributes.d.matchAll(/M([\d.-]+) [\d.-]+H([\d.-]+)/g)].map(([, left, right]) => [+left, +right]);
