import type { CriteriaFlags } from '../criteria-flags';
import type { SolveFlags } from '../flags';

export type CheckFlags = SolveFlags & CriteriaFlags;

/** What the command found out about a result or a plan. */
export interface Check {
  /** The JSON output. */
  readonly fields: { readonly valid: boolean; readonly proved: boolean; readonly problems: string[] } & Record<
    string,
    unknown
  >;
  readonly passed: boolean;
  readonly sentence: string;
  readonly loads?: Iterable<string>;
  /** How a plan compares with the front; or a result's question, and what was not checked. */
  readonly afterword?: string;
}
