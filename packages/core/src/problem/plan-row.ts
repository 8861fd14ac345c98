/** A job and its start, in a plan from elsewhere or as a pin. `index`, its place in the job list from 0, is needed only where ids repeat. */
export interface PlanRow {
  readonly id: string;
  readonly start: number;
  readonly index?: number;
}
