/** Why no schedule meets one pair of limits. All numbers are ticks of working time, or indexes of jobs. */
export interface CornerProof {
  /** `regions`: a chain of forbidden regions, for equal lengths. `tree`: cases that each end in an overloaded window. */
  readonly kind: 'regions' | 'tree';
  readonly steps: readonly number[];
}

/** That nothing better exists and no point is missing: one refutation for each corner of the staircase, in order. */
export interface Proof {
  readonly version: 1;
  readonly corners: readonly CornerProof[];
}
