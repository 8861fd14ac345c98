import { screenOf } from './screen';
import { printable, truncate } from './text';

export interface Progress {
  /** `share` is how much is done, from 0 to 1. */
  readonly update: (share: number, text: string) => void;
  /** Wipes the line. */
  readonly stop: () => void;
}

/** Quick runs show nothing. */
const QUIET_MS = 300;

/** A progress bar on standard error; undefined where that is not a terminal. */
export async function startProgress(): Promise<Progress | undefined> {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return undefined;
  const { SingleBar, Presets, Format } = (await import('cli-progress')).default;
  const bar = new SingleBar(
    {
      barsize: screenOf(process.stderr).width < 80 ? 8 : 20,
      clearOnComplete: true,
      // The line is cut to fit here, so the terminal's own wrapping can be left alone, even if the run is killed.
      linewrap: true,
      format: (options, { progress }, { text }: { text: string }) =>
        truncate(`${Format.BarFormat(progress, options)} ${text}`, screenOf(process.stderr).width - 1),
    },
    Presets.shades_classic,
  );
  const begun = performance.now();
  return {
    update(share, text) {
      const payload = { text: printable(text) };
      if (bar.isActive) bar.update(share, payload);
      else if (performance.now() - begun >= QUIET_MS) bar.start(1, share, payload);
    },
    stop: () => bar.stop(),
  };
}
