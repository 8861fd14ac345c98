// Reading
export { type Answer, readAnswer, readSavedSettings } from './answer';
export { type InputName, printable, ReadError, type NeededSetting } from './errors';
export { MAX_BYTES } from './limits';
export type { DatedOptions } from './list/dated-options';
export { type JobList, type OtherColumn, readJobList, readJobListPair } from './list/job-list';
export type { Cell, Field, Period, PlanTable, ReadOptions, Settings, Source, Table, TableDefaults } from './options';
export type { Sheet, WorkbookReader } from './formats/sheet';
export { readTable } from './formats/source';

// Times as text and as dates
export { type Clock, createClock } from './time/clock';
export { type DatedJob, datedSchedule } from './time/dated-schedule';

// Writing
export { toText } from './write/chunks';
export { writeTable } from './write/delimited';
export type { CsvDialect } from './write/dialect';
export { excelDialect } from './write/excel-dialect';
export { type JobsToWrite, jobTable, writeJobList } from './write/job-table';
export { type WriteOptions, writeResult } from './write/result';
export { frontTable, type ResultTable, scheduleTable } from './write/result-tables';

// For the apps and the other packages alone
export { checkReadOptions } from './check-options';
export { readChangeoverTable } from './changeovers/table';
export { isTime, familyKey } from './changeovers/cells';
export { machineKey, machinesIn } from './machines/names';
export { MACHINE_HEADINGS, readMachineTable } from './machines/table';
export { labelled } from './errors';
export { isTypedOrder } from './list/order';
export { typedPeriods } from './list/period-sources';
export { readKeptPlan } from './plans/kept-plan';
export { type PlanRecord, readRecord, recordOf, recordSheet } from './plans/record';
export {
  findCriterion,
  readSettingsFile,
  type SettingsFile,
  settingsFileKeys,
  writeSettingsFile,
} from './settings/file';
export { type Inherited, standingSettings, withRecorded } from './settings/inherit';
export {
  COLUMNS,
  DURATION_PARTS,
  FIELDS,
  flagOf,
  RULE_SETTINGS,
  type SettingName,
  settingNames,
  SETTINGS,
} from './fields';
export { givenRuleColumns, type RuleColumn, ruleColumns } from './write/rule-columns';
export { carriedValue } from './write/carried';
export { changeoverTable } from './write/changeover-table';
export { loadTable } from './write/load-table';
export { type RunList, runLists } from './write/run-lists';
export { timeCell } from './write/job-table';
export { parseLimit } from './time/limit';
