export { type Experiment, type ExperimentName, type ExperimentOptions, EXPERIMENTS, runExperiment } from './experiment';
export type { ExperimentInfo } from './design';
export { FAMILIES, type Family, generate, type GeneratedJobs, type GenerateOptions } from './families';
