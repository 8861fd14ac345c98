export { type PlanVerdict, verifyPlan } from './schedule/plan';
export type { VerifyOptions } from './problems';
export { type Verdict, verifyResult } from './result';
