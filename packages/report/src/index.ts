export { describeDueDateRule, describePlan, describeVerdict } from './compare';
export { chartSvg, htmlReport, type ReportOptions, type SvgOptions } from './documents';
export { describeFront, describePoint, describeStatus, describeTradeOff } from './front';
export { describeApproximation, describeDistance, describeNearest } from './metric';
export { describeConflict, describeExplanation, describeLimit, describeWait } from './reasons';
export { describeOverdue, describeSchedule } from './schedule';
export { describeStep } from './trace';
export { counted, type FrontSummary, type Wording } from './words';
