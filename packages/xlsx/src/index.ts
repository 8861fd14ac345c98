export { readSheets } from './read';
export { type WorkbookOptions, writeJobListWorkbook, writeResultWorkbook } from './write';
