// saxen ships no types. These are the parts that we use.
declare module 'saxen' {
  export class Parser {
    on(event: 'openTag', handler: (name: string, attributes: () => Record<string, string>) => void): this;
    on(event: 'closeTag' | 'text' | 'cdata', handler: (text: string) => void): this;
    /** Throws if the text is not well-formed. */
    parse(xml: string): void;
  }
}
