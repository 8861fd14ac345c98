import { printable, wrap } from './text';

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, magenta: 35, cyan: 36 } as const;
export type Style = keyof typeof STYLES;

/** Where a table goes. Away from a terminal nothing depends on the environment, so the bytes repeat. */
export interface Screen {
  /** Infinity away from a terminal. */
  readonly width: number;
  readonly colour: boolean;
  readonly plots: boolean;
  /** Longer tables are shortened. */
  readonly maxRows: number;
}

export interface ScreenFlags {
  readonly all?: boolean;
  readonly plot?: boolean;
}

const MAX_ROWS = 40;
const MIN_WIDTH = 20;
const DEFAULT_WIDTH = 80;

/** `stream` is absent for a file. */
export function screenOf(stream: NodeJS.WriteStream | undefined, { all, plot }: ScreenFlags = {}): Screen {
  if (!stream?.isTTY) return { width: Infinity, colour: false, plots: plot ?? false, maxRows: Infinity };
  return {
    width: Math.max(MIN_WIDTH, stream.columns || DEFAULT_WIDTH),
    colour: !process.env.NO_COLOR && process.env.TERM !== 'dumb',
    plots: plot ?? true,
    maxRows: all ? Infinity : MAX_ROWS,
  };
}

/** The cells that a picture may take. */
export function plotWidth({ width }: Screen, most: number): number {
  return Math.min(width === Infinity ? DEFAULT_WIDTH : width, most);
}

/** The only place where the command makes an escape sequence for a result. `text` must be printable already. */
export function paint({ colour }: Screen, style: Style | undefined, text: string): string {
  return colour && style && text.trim() ? `\u001b[${STYLES[style]}m${text}\u001b[0m` : text;
}

/** Any text as safe lines that fit the screen. */
export function paragraph(screen: Screen, text: string, style?: Style, indent = 0): string[] {
  return wrap(printable(text), screen.width - indent).map((line) => ' '.repeat(indent) + paint(screen, style, line));
}
