export { readSheets } from './read/workbook';
export { type WorkbookOptions, writeJobListWorkbook, writeResultWorkbook } from './write';
