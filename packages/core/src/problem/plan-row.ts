/** A job and its start, in a plan from elsewhere or as a pin. `index`, its place in the job list from 0, is needed only where ids repeat. */
export interface PlanRow {
  readonly id: string;
  readonly start: number;
  readonly index?: number;
  /** Read only if the instance has machines: the one that runs the job. */
  readonly machine?: string;
}
