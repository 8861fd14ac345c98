export { describeDueDateRule, describePlan, describeVerdict } from './compare';
export type { ReportOptions, SvgOptions } from './document-options';
export { chartSvg, htmlReport } from './documents';
export { describeFront, describePoint, describeStatus, describeTradeOff } from './front';
export { describeApproximation, describeDistance, describeNearest } from './metric';
export { describeConflict, describeExplanation, describeLimit, describeWait } from './reasons';
export { describeOverdue, describeSchedule } from './schedule';
export { describeStep } from './trace';
export { counted, type FrontSummary, type Wording } from './words';
