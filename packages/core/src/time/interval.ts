/** The half-open interval [from, to). */
export interface Interval {
  readonly from: number;
  readonly to: number;
}
