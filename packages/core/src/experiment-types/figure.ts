/** Measured series as plain data: what an experiment of `@duefront/lab` gives, and `@duefront/charts` draws. */
export interface Figure {
  readonly title: string;
  readonly panels: readonly FigurePanel[];
}

/** One plot of a figure. */
export interface FigurePanel {
  readonly title: string;
  readonly x: FigureAxis;
  readonly y: FigureAxis;
  readonly series: readonly FigureSeries[];
}

/** A linear axis takes in 0. A logarithmic one leaves out the points that are not above 0. */
export interface FigureAxis {
  readonly label: string;
  readonly log?: boolean;
}

/** The points of one line or cloud. */
export interface FigureSeries {
  readonly name: string;
  /** A `reference` is a limit or a claim, not a measurement. */
  readonly style: 'line' | 'dots' | 'reference';
  readonly points: readonly (readonly [x: number, y: number])[];
}
