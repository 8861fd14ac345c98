export { type PlanVerdict, verifyPlan } from './plan';
export type { VerifyOptions } from './problems';
export { type Verdict, verifyResult } from './result';
