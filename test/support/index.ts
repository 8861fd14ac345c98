export * from './arbitraries';
export * from './cases';
export * from './exhaustive';
export * from './exhaustive-shop';
export * from './thrown';
