import { decodeXML } from 'entities/decode';
import { Parser } from 'saxen';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements' names come without their namespace prefix. Attributes are parsed only if they are asked for. */
export interface XmlVisitor {
  open(name: string, attributes: () => Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

const local = (name: string): string => name.slice(name.indexOf(':') + 1);

// saxen's own decoder loses the characters above U+FFFF.
const decoded = (text: string): string => (text.includes('&') ? decodeXML(text) : text);

/** Throws if the part is not well-formed, so that a sheet that is cut short cannot pass for a shorter list. */
export function visitXml(xml: string, visitor: XmlVisitor): void {
  let raw: () => Record<string, string>;
  const attributes = (): Attributes => {
    const values = raw();
    for (const name in values) values[name] = decoded(values[name]);
    return values;
  };
  new Parser()
    .on('openTag', (name, parse) => {
      raw = parse;
      visitor.open(local(name), attributes);
    })
    .on('text', (text) => visitor.text?.(decoded(text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text)))
    .on('cdata', (text) => visitor.text?.(text))
    .on('closeTag', (name) => visitor.close?.(local(name)))
    .parse(xml);
}

/** XML Schema has two spellings of true. */
export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';
