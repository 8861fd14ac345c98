export { createParetoEngine, type ParetoEngineOptions, type ParetoOptions } from './engine';
export { paretoFront, paretoSchedule } from './front';
export {
  algorithmM,
  type AlgorithmMOptions,
  type AlgorithmMResult,
  type AuxiliarySchedule,
  check,
  crisis,
  type Crisis,
  solveAuxiliary,
  type StrictBound,
} from './paper';
export { traceAlgorithmM } from './trace';
export type { TraceStep } from '@duefront/core';
