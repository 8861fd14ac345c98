import { paint, paragraph, screenOf, type Style } from './screen';

function tell(label: string, style: Style, text: string): void {
  const { stderr } = process;
  // With nobody listening there is nobody to tell.
  if (stderr.listenerCount('error') === 0) stderr.on('error', () => undefined);
  const screen = screenOf(stderr);
  const [first, ...rest] = text.split('\n');
  const lines = [
    ...paragraph(screen, `${label} ${first}`),
    ...rest.flatMap((line) => paragraph(screen, line.trim(), undefined, 2)),
  ];
  stderr.write(`${paint(screen, style, label)}${lines.join('\n').slice(label.length)}\n`);
}

/** Something that was assumed or left out. Notes go to standard error, so they never mix with a result. */
export function note(text: string): void {
  tell('note:', 'yellow', text);
}

/** An assumption that probably makes the answer wrong. */
export function warn(text: string): void {
  tell('warning:', 'red', text);
}

export function complain(text: string): void {
  tell('error:', 'red', text);
}
