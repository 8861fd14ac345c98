export { createSearchEngine, type SearchMethod, type SearchOptions } from './engine';
