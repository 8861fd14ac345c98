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
} from './algorithm-m/procedures';
export { SWEEP } from './requirements';
export { traceAlgorithmM } from './algorithm-m/trace';
export type { TraceStep } from '@duefront/core';
