import { paint, type Screen, type Style } from './screen';

/** One line of a picture: a character and a style for each cell. */
export class Strip {
  private readonly characters: string[];
  private readonly styles: (Style | undefined)[] = [];

  constructor(width: number) {
    this.characters = new Array<string>(width).fill(' ');
  }

  /** Sets the cells from `first` to `last`, both included, as far as they exist. */
  fill(first: number, last: number, character: string, style?: Style): void {
    for (let cell = Math.max(0, first); cell <= Math.min(last, this.characters.length - 1); cell++) {
      this.characters[cell] = character;
      this.styles[cell] = style;
    }
  }

  set(cell: number, character: string, style?: Style): void {
    this.fill(cell, cell, character, style);
  }

  /** What the cell holds; undefined beyond the ends. */
  at(cell: number): string | undefined {
    return this.characters[cell];
  }

  includes(character: string): boolean {
    return this.characters.includes(character);
  }

  render(screen: Screen): string {
    const { characters, styles } = this;
    let line = '';
    for (let first = 0, cell = 1; first < characters.length; cell++) {
      if (cell < characters.length && styles[cell] === styles[first]) continue;
      line += paint(screen, styles[first], characters.slice(first, cell).join(''));
      first = cell;
    }
    return line.trimEnd();
  }
}

/** The two ends of a horizontal axis that is `width` cells long, with its title between them if there is room. */
export function axisLabels(width: number, left: string, right: string, title = ''): string[] {
  const room = width - left.length - right.length;
  if (room < 2) return [left, right.padStart(width)];
  const middle = room >= title.length + 4 ? title : '';
  return [left + middle.padStart((room + middle.length) >> 1).padEnd(room) + right];
}
