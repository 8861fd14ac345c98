export * from './arbitraries';
export * from './cases';
export * from './exhaustive';
export * from './thrown';
