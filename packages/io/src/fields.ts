// Every column and every setting of a job list, once. The reader, the schemas, the command's flags, the playground's
// columns and controls, and the manual's tables all follow from these two tables.
import type { Field, Settings } from './options';

/** @internal */
export interface ColumnDefinition {
  /**
   * A `start` and an `end` are times, and differ in what a date without a time means: its start, or its end. An `operand`
   * serves only to work out the duration.
   */
  readonly kind: 'id' | 'ids' | 'length' | 'start' | 'end' | 'weight' | 'family' | 'operand';
  /** What a message calls it. */
  readonly noun: string;
  /** What a control calls it. */
  readonly label: string;
  readonly help: string;
  /** Its headings, in lower case and without punctuation. Those after a `|` count only where no clearer one does. */
  readonly headings: string;
  /** For a column that states a rule: what the rule is called. A rule's times are in `instance.rules[field]`. */
  readonly rule?: string;
  /**
   * It is read only if the user asks for it, so that a list which has such a heading for reasons of its own
   * means what it always did. Its headings only lead to a note. Stored work that names one has version 2.
   */
  readonly onRequest?: true;
}

/** @internal */
export const COLUMNS: Readonly<Record<Field, ColumnDefinition>> = {
  id: {
    kind: 'id',
    noun: 'id',
    label: 'Job name',
    help: 'The name of the job.',
    headings: `id job jobs jobid jobnumber jobno jobnr jobnum jobcode jobname order orders orderid ordernumber orderno ordernr
      task tasks taskid taskname name caseid workorder operation activity auftrag auftragsnummer auftragsnr pedido orden
      trabajo tarea commande tache zadanie | no nr number j label item`,
  },
  release: {
    kind: 'start',
    noun: 'release time',
    label: 'Release',
    help: 'The job cannot start before then.',
    headings: `r rj ri release releases released releasedate releasedates releasetime releasetimes releaseat releasedat rdate
      rdates rtime rtimes ready readydate readytime readyat arrival arrivaltime arrivaltimes arrivaldate notbefore
      notbeforedate earlieststart earlieststartdate earlieststarttime availablefrom availableat freigabe freigabedatum
      fruhesterstart llegada fechallegada fechadellegada liberacion fechaliberacion disponibilite | head available earliest
      materialready materialavailable`,
  },
  duration: {
    kind: 'length',
    noun: 'duration',
    label: 'Duration',
    help: 'How long the job takes.',
    headings: `p pj pi pt duration durations expectedduration estimatedduration plannedduration jobduration taskduration
      processtime processtimes processingtime processingtimes processing proctime ptime ptimes runtime cycletime
      executiontime bursttime servicetime duracion duracao durata duree dauer bearbeitungszeit tiempoproceso
      tiempodeproceso tiempodeprocesamiento | time length body work effort estimate dur`,
  },
  due: {
    kind: 'end',
    noun: 'due date',
    label: 'Due date',
    help: 'The job is late if it ends after then.',
    headings: `d dj di dd due dues duedate duedates duetime duedatetime dueat dueby dueon datedue ddate ddates targetdeadline
      fechaentrega fechadeentrega falligkeit fallig liefertermin echeance scadenza
      | deliverydate shipby targetdate promiseddate promisedate needby termin entrega vencimiento`,
  },
  deadline: {
    kind: 'end',
    noun: 'hard deadline',
    label: 'Hard deadline',
    help: 'A time that the job must not pass.',
    headings: 'deadline deadlines harddeadline deadlinedate deadlinetime frist fechalimite datelimite',
    rule: 'hard deadlines',
  },
  after: {
    kind: 'ids',
    noun: 'predecessors',
    label: 'Comes after',
    help: 'The jobs that must end first: “A; B”.',
    headings: `after afterjob afterjobs runafter runsafter comesafter mustfollow predecessor predecessors dependson
      dependencies precededby prerequisites vorganger predecesores`,
    rule: 'precedence',
  },
  pin: {
    kind: 'start',
    noun: 'pinned start',
    label: 'Pinned start',
    help: 'The job starts exactly then.',
    headings: `pin pins pinned pinnedat pinnedstart pintime pindate fixedstart fixedstarttime fixedstartdate lockedstart
      muststarton muststartat`,
    rule: 'pins',
    onRequest: true,
  },
  weight: {
    kind: 'weight',
    noun: 'weight',
    label: 'Weight',
    help: 'How much it matters if the job is late: 0 or more.',
    headings: `w wj wi weight weights weightw weightwj jobweight tardinessweight penalty penalties latepenalty tardinesspenalty`,
    onRequest: true,
  },
  family: {
    kind: 'family',
    noun: 'family',
    label: 'Family',
    help: 'Its colour, tool or material: the machine changes over between families.',
    headings: `family families jobfamily productfamily partfamily setupfamily changeoverfamily familyid familyname setupgroup
      changeovergroup familie rustfamilie familia famille famiglia | colour color farbe material tool mould mold die recipe
      flavour flavor grade group groupid producttype productgroup product`,
    onRequest: true,
  },
  changeover: {
    kind: 'length',
    noun: 'own set-up',
    label: 'Own set-up',
    help: 'The job’s set-up, paid unless the job before it is of its family.',
    headings: 'changeover changeovers changeovertime setup setups setuptime rustzeit',
    onRequest: true,
  },
  machine: {
    kind: 'ids',
    noun: 'machine',
    label: 'Machine',
    help: 'The machines or groups that may run the job: “Mill A; Mill B”. Empty means any.',
    headings: `machine machines machineid machineids machinename machineno machinenumber machinerequired requiredmachine
      assignedmachine eligiblemachine eligiblemachines compatiblemachine compatiblemachines allowedmachines maschine
      maschinen maquina maquinas | resource resources workcentre workcenter workcentres workcenters machinegroup`,
    onRequest: true,
  },
  wait: {
    kind: 'length',
    noun: 'wait',
    label: 'Wait after',
    help: 'Time on the clock after the job’s end, before those that come after it may start.',
    headings: `wait waits waittime waitafter lag timelag dryingtime drytime curetime curingtime coolingtime liegezeit`,
    rule: 'waits',
    onRequest: true,
  },
  started: {
    kind: 'start',
    noun: 'actual start',
    label: 'Started',
    help: 'When a job that is running really began.',
    headings: 'started startedat actualstart actualstarttime actualstartdate',
    onRequest: true,
  },
  remaining: {
    kind: 'length',
    noun: 'remaining time',
    label: 'Remaining',
    help: 'How long a job that is running still takes. At 0 it is done.',
    headings: 'remaining remainingtime timeremaining remainingduration timeleft',
    onRequest: true,
  },
  quantity: {
    kind: 'operand',
    noun: 'quantity',
    label: 'Quantity',
    help: 'How many pieces the job has. The duration is then the time for one.',
    headings: `quantity qty orderquantity orderqty qtyordered quantityordered openquantity openqty plannedquantity plannedqty
      pieces pcs units lotsize batchsize menge stuckzahl anzahl cantidad quantidade qtd qtde quantite 数量 количество колво`,
    onRequest: true,
  },
  rate: {
    kind: 'operand',
    noun: 'rate',
    label: 'Rate',
    help: 'Pieces for each unit of time. The duration is the quantity over it.',
    headings: 'rate runrate productionrate outputrate throughput uph pph leistung',
    onRequest: true,
  },
  setup: {
    kind: 'length',
    noun: 'set-up time',
    label: 'Set-up, always paid',
    help: 'It is added to the duration, whatever ran before.',
    headings: 'setup setups setuptime rustzeit tempodesetup',
    onRequest: true,
  },
  from: {
    kind: 'operand',
    noun: 'beginning',
    label: 'Duration from',
    help: 'The duration is the time from this to “Duration to”.',
    headings:
      'from start starttime startdate begin plannedstart scheduledstart von beginn inicio debut 开始时间 開始 начало',
    onRequest: true,
  },
  to: {
    kind: 'operand',
    noun: 'end',
    label: 'Duration to',
    help: 'The duration is the time from “Duration from” to this.',
    headings: `to end endtime enddate until finish finishtime finishdate plannedend plannedfinish scheduledend bis ende fin fim
      结束时间 終了 окончание`,
    onRequest: true,
  },
};

/** @internal */
export const FIELDS = Object.keys(COLUMNS) as readonly Field[];

/** The fields that are found by their headings. */
export const HEADED_FIELDS = FIELDS.filter((field) => !COLUMNS[field].onRequest);

/** @internal The fields that a duration is worked out from. */
export const DURATION_PARTS: readonly Field[] = ['quantity', 'rate', 'setup', 'from', 'to'];

export function fieldsOfKind(...kinds: ColumnDefinition['kind'][]): Field[] {
  return FIELDS.filter((field) => kinds.includes(COLUMNS[field].kind));
}

/** @internal */
export type SettingName = Exclude<keyof Settings, 'columns' | 'weighted' | 'rounding'>;

/** @internal */
export interface SettingDefinition {
  /**
   * A `cell` is text or a number, read as a cell is. `intervals` are rows of `from` and `to`, or a file of them.
   * `changeovers` and `machines` are a cell or a table. `conditions` choose rows. A `table` may be a file.
   */
  readonly kind:
    'text' | 'cell' | 'choice' | 'switch' | 'intervals' | 'changeovers' | 'machines' | 'conditions' | 'table';
  /**
   * - `part`: which part of the file holds the jobs.
   * - `reading`, `clock`: what its cells mean.
   * - `machine`, `jobs`: a shop rule, which a job list does not hold.
   * - `plan`: the plan in force.
   * - `order`: what is to be quoted.
   */
  readonly group: 'part' | 'reading' | 'clock' | 'machine' | 'jobs' | 'plan' | 'order';
  /** What a control calls it. */
  readonly label: string;
  /** Its line in the command's help and in the manual. */
  readonly help: string;
  /** What the flag's value is called. A switch has none. */
  readonly value?: string;
  /** Each value of a `choice`, with its label. */
  readonly choices?: Readonly<Record<string, string>>;
  readonly example?: string;
  /** What holds when it is not set. */
  readonly unset?: string;
  /** What a control says below it. */
  readonly hint?: string;
  /** Where a second value would lose a rule: what to do instead. */
  readonly ifRepeated?: string;
  /** The same file gives other jobs without it, so a saved result needs it again, as it needs the rules. */
  readonly changesJobs?: true;
  /** A result that records it has this version, since a reader of version 1 would pass it over. */
  readonly version?: 2;
}

/** @internal In the order that a result records them. */
export const SETTINGS: Readonly<Record<SettingName, SettingDefinition>> = {
  sheet: { kind: 'text', group: 'part', label: 'Sheet', value: 'name', help: 'the sheet of a workbook' },
  instance: {
    kind: 'text',
    group: 'part',
    label: 'Instance',
    value: 'label',
    help: 'the instance in an RPQ file that has several',
  },
  encoding: {
    kind: 'text',
    group: 'part',
    label: 'Encoding',
    value: 'label',
    help: 'the code page of a text file',
    example: 'windows-1251',
    unset: 'UTF-8, UTF-16 or Windows-1252',
    hint: 'Such as windows-1251, shift_jis or gbk.',
    changesJobs: true,
    version: 2,
  },
  done: {
    kind: 'conditions',
    group: 'part',
    label: 'Rows that are done',
    value: 'condition',
    help: 'leave out the rows that are done',
    example: 'Status=Done',
    unset: 'None',
    hint: 'A heading and its values, such as “Status=Done,Shipped” or “Status!=Open”.',
    changesJobs: true,
    version: 2,
  },
  where: {
    kind: 'conditions',
    group: 'part',
    label: 'Rows to plan',
    value: 'condition',
    help: 'plan only the rows that meet this',
    example: 'Department=Paint',
    unset: 'All',
    hint: 'A heading and its values, such as “Department=Paint” or “Status!=On hold”.',
    changesJobs: true,
    version: 2,
  },
  decimal: {
    kind: 'choice',
    group: 'reading',
    label: 'Decimal mark',
    value: 'mark',
    help: 'what separates decimals',
    choices: { point: 'Point (1.5)', comma: 'Comma (1,5)' },
  },
  dateOrder: {
    kind: 'choice',
    group: 'reading',
    label: 'Date order',
    value: 'order',
    help: 'day or month first',
    choices: { dmy: 'Day first (31/12)', mdy: 'Month first (12/31)' },
  },
  unit: {
    kind: 'choice',
    group: 'reading',
    label: 'Unit of bare numbers',
    value: 'unit',
    help: 'the unit of bare numbers and of the output',
    choices: { seconds: 'Seconds', minutes: 'Minutes', hours: 'Hours', days: 'Days' },
  },
  timeZone: {
    kind: 'text',
    group: 'clock',
    label: 'Time zone',
    value: 'zone',
    help: 'read times in this zone',
    example: 'Europe/Berlin',
    unset: 'None: plain clock times',
    hint: 'With a zone, clock changes count.',
    changesJobs: true,
  },
  dueTime: {
    kind: 'text',
    group: 'clock',
    label: 'Due at',
    value: 'time',
    help: 'the hour of due dates and deadlines that have none',
    example: '15:00',
    unset: 'The end of the day',
    hint: 'The hour of a due date that has none: when the truck leaves.',
    changesJobs: true,
    version: 2,
  },
  duration: {
    kind: 'cell',
    group: 'reading',
    label: 'One duration for all jobs',
    value: 'length',
    help: 'one duration for all jobs',
    example: '90 min',
    unset: 'From its column',
    changesJobs: true,
  },
  day: {
    kind: 'text',
    group: 'reading',
    label: 'A day of work',
    value: 'length',
    help: 'how long a day in a duration is; a week is then five of them',
    example: '8h',
    unset: '24 hours',
    hint: 'How long a day in a duration is. A week is then five of them.',
    changesJobs: true,
    version: 2,
  },
  weights: {
    kind: 'text',
    group: 'reading',
    label: 'Weights of priorities',
    value: 'list',
    help: 'a weight for each priority',
    example: 'High=5,Normal=1',
    unset: 'Priorities are not used',
    ifRepeated: 'Join the two with ","',
  },
  machines: {
    kind: 'machines',
    group: 'machine',
    label: 'Machines',
    value: 'which',
    help: 'their number, their names as in "Mill A,Mill B", "listed" for those that the jobs name, or a file or sheet of them',
    unset: 'One',
    ifRepeated: 'Join the names with ",", or put all machines in one table',
  },
  start: {
    kind: 'cell',
    group: 'machine',
    label: 'Machine is busy until',
    value: 'time',
    help: 'every machine is busy until then; "now" works with dates',
    unset: 'Free from the first release',
    hint: 'A time, or “now” with dates.',
    ifRepeated: 'Keep the later time',
  },
  downtime: {
    kind: 'intervals',
    group: 'machine',
    label: 'Downtime',
    value: 'file',
    help: 'a table of from, to and perhaps machine, or a list of dates: when it is not available',
  },
  shifts: {
    kind: 'text',
    group: 'machine',
    label: 'Shifts',
    value: 'hours',
    help: 'working hours',
    example: 'Mon-Fri 08:00-12:00,13:00-17:00; Sat 08:00-12:00',
    unset: 'Around the clock',
    ifRepeated: 'Join the two with ";"',
  },
  overtime: {
    kind: 'intervals',
    group: 'machine',
    label: 'Overtime',
    value: 'file',
    help: 'a table of from, to and perhaps machine: working time outside the shifts',
  },
  changeover: {
    kind: 'changeovers',
    group: 'machine',
    label: 'Changeovers',
    value: 'times',
    help: 'one time for every change of family, or a file or sheet of times from family to family',
    unset: 'None',
    ifRepeated: 'Put all times in one table, in which * is any family',
  },
  startFamily: {
    kind: 'text',
    group: 'machine',
    label: 'Set up at the start for',
    value: 'name',
    help: 'the family that every machine is set up for at the start',
    unset: 'No family',
    ifRepeated: 'Name one family',
  },
  pause: {
    kind: 'switch',
    group: 'jobs',
    label: 'Jobs may pause',
    help: 'a job may pause over a break and resume after it',
    hint: 'A job resumes after a break. Otherwise it must fit in one stretch.',
  },
  avoidable: {
    kind: 'switch',
    group: 'jobs',
    label: 'Avoidable lateness only',
    help: 'count only lateness that a plan could avoid',
    hint: 'Leaves out the lateness that no plan could prevent, so one overdue job does not hide the trade-offs.',
  },
  keep: {
    kind: 'table',
    group: 'plan',
    label: 'Plan in force',
    value: 'plan',
    help: 'the plan in force, whose settings hold unless they are given again',
    ifRepeated: 'Name one plan',
  },
  freeze: {
    kind: 'cell',
    group: 'plan',
    label: 'Frozen until',
    value: 'time',
    help: 'jobs that the kept plan starts before then stay put; a length such as 4h counts from the start',
    unset: 'Nothing is frozen',
    hint: 'A time, or a length such as “4h” from the start.',
    ifRepeated: 'Keep the later time',
  },
  newJobs: {
    kind: 'table',
    group: 'order',
    label: 'New order',
    value: 'order',
    help: 'a file with the steps of an order, or one job',
    example: 'duration=90,family=Red',
    ifRepeated: 'Put the steps of an order in one file',
  },
};

/** @internal The settings of these groups, one group after another; with no group, all of them. */
export function settingNames(...groups: SettingDefinition['group'][]): SettingName[] {
  const all = Object.keys(SETTINGS) as SettingName[];
  return groups.length === 0 ? all : groups.flatMap((group) => all.filter((name) => SETTINGS[name].group === group));
}

/** @internal */
export const RULE_SETTINGS = settingNames('machine', 'jobs');

/** @internal The command's flag for an option, without its dashes: `timeZone` is `time-zone`. */
export function flagOf(option: string): string {
  return option === 'columns' ? 'column' : option === 'newJobs' ? 'new' : option.replace(/[A-Z]/g, '-$&').toLowerCase();
}

export function choicesOf(name: SettingName): string[] {
  return Object.keys(SETTINGS[name].choices ?? {});
}
