export { type Distance, distance } from './distance';
export { distanceToEqualLength, type EqualLengthDistance, nearestEqualLength, type NearestOptions } from './nearest';
