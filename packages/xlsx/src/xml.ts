import { Parser } from 'htmlparser2';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their namespace prefix. `at` is where an opening tag begins in the text, or a closing tag ends. */
export interface XmlVisitor {
  open(name: string, attributes: Attributes, at: number): void;
  text?(text: string): void;
  close?(name: string, at: number): void;
}

const local = (name: string): string => name.slice(name.indexOf(':') + 1);

export function visitXml(xml: string, visitor: XmlVisitor): void {
  const parser: Parser = new Parser(
    {
      onopentag: (name, attributes) => visitor.open(local(name), attributes, parser.startIndex),
      ontext: (text) => visitor.text?.(text),
      onclosetag: (name) => visitor.close?.(local(name), parser.endIndex + 1),
    },
    { xmlMode: true },
  );
  parser.end(xml);
}
