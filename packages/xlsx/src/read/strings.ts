import { visitXml } from './xml';

/** Workbooks spell the characters that XML cannot hold as `_x001B_`. */
export function unescaped(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** Collects a cell's characters: a value (`v`) or the runs of a text (`t`), but not a guide to its pronunciation (`rPh`). */
export class CellText {
  /** Undefined until there is an element for it, even an empty one. */
  private collected: string | undefined;
  private isInside = false;
  private isPhonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.isPhonetic = true;
    this.isInside = (name === 'v' || name === 't') && !this.isPhonetic;
    if (this.isInside) this.collected ??= '';
  }

  add(text: string): void {
    if (this.isInside) this.collected += text;
  }

  close(name: string): void {
    this.isInside = false;
    if (name === 'rPh') this.isPhonetic = false;
  }

  /** What was collected since the last call. */
  take(): string | undefined {
    const { collected } = this;
    this.collected = undefined;
    return collected;
  }
}

/** The texts that cells refer to by index. */
export function readSharedStrings(xml: string): string[] {
  const strings: string[] = [];
  const content = new CellText();
  visitXml(xml, {
    open: (name) => content.open(name),
    text: (text) => content.add(text),
    close(name) {
      content.close(name);
      if (name === 'si') strings.push(unescaped(content.take() ?? ''));
    },
  });
  return strings;
}
