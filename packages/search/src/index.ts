export { createSearchEngine, SEARCH, type SearchMethod, type SearchOptions } from './engine';
