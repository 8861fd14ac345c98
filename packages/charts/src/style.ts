// Each colour as [light, dark]. Text colours have a contrast of at least 4.5 with the paper, and marks of 3.
const COLOURS = {
  paper: ['#ffffff', '#14171c'],
  ink: ['#1c2330', '#e6e9ef'],
  muted: ['#5a6475', '#a0a9b8'],
  line: ['#8690a0', '#727d8f'],
  grid: ['#e6e9ee', '#2a303a'],
  job: ['#2f66c4', '#79a8f5'],
  late: ['#c4321f', '#ff8a75'],
  wait: ['#a35f00', '#f0b44c'],
  mark: ['#7a3fc0', '#c4a0f7'],
  other: ['#0b7a6b', '#52cdb8'],
  // For families, under the words that a family may be called by.
  blue: ['#2f66c4', '#79a8f5'],
  green: ['#2b7d3a', '#74cc85'],
  orange: ['#b85400', '#f7a259'],
  purple: ['#8345bf', '#c7a1f2'],
  teal: ['#0a7785', '#58c9d8'],
  pink: ['#bb3485', '#f291c8'],
  yellow: ['#e3b505', '#ecd15a'],
  brown: ['#7d5536', '#c9a384'],
  grey: ['#666f7d', '#a5adba'],
  red: ['#a11a35', '#f2718b'],
  black: ['#1c2330', '#000000'],
  white: ['#ffffff', '#f4f6f9'],
} as const;

/** The colours of families, in the order that they are dealt. The last three go only to a family of that name. */
export const FAMILY_COLOURS = [
  'blue',
  'green',
  'orange',
  'purple',
  'teal',
  'pink',
  'yellow',
  'brown',
  'grey',
  'red',
  'black',
  'white',
] as const;
export type FamilyColour = (typeof FAMILY_COLOURS)[number];

type Colour = keyof typeof COLOURS;

/** The declarations of each class, with colours written by `value`. */
function rules(value: (colour: Colour) => string): Record<string, string> {
  const fill = (colour: Colour): string => `fill:${value(colour)};`;
  const stroke = (colour: Colour, width = 1): string => `stroke:${value(colour)};stroke-width:${width};`;
  const line = (colour: Colour, width = 1): string => `fill:none;${stroke(colour, width)}`;
  const series: Colour[] = ['job', 'late', 'other', 'wait', 'mark', 'muted'];
  return {
    paper: fill('paper'),
    title: 'font-size:15px;font-weight:600',
    strong: 'font-weight:600',
    muted: fill('muted'),
    middle: 'text-anchor:middle',
    end: 'text-anchor:end',
    halo: `${stroke('paper', 4)}stroke-linejoin:round;paint-order:stroke`,
    grid: line('grid'),
    axis: line('line'),
    guide: `${line('line')}stroke-dasharray:2 3`,
    fold: `${line('ink', 1.25)}pointer-events:none`,
    hit: 'fill:none;pointer-events:all',
    bar: fill('job'),
    'on-bar': `${fill('paper')}font-size:11px;pointer-events:none`,
    // The outline keeps white, yellow and black apart from the paper.
    ...Object.fromEntries(FAMILY_COLOURS.map((colour) => [colour, fill(colour) + stroke('line', 0.75)])),
    'on-light': 'fill:#1c2330',
    'on-dark': 'fill:#ffffff',
    change: `${fill('muted')}fill-opacity:.2`,
    'change-hatch': line('muted', 1.25),
    early: `${fill('job')}fill-opacity:.45`,
    late: fill('late'),
    overdue: `${line('late', 1.5)}stroke-dasharray:3 2`,
    window: line('line', 1.5),
    release: fill('muted'),
    due: fill('paper') + stroke('ink', 1.5),
    deadline: line('ink', 2.5),
    idle: `${fill('wait')}fill-opacity:.16;${stroke('wait', 1.25)}stroke-dasharray:3 2`,
    'idle-solid': fill('wait'),
    'idle-band': `${fill('wait')}fill-opacity:.09`,
    down: `${fill('line')}fill-opacity:.14`,
    'down-hatch': `${line('line')}stroke-opacity:.4`,
    'late-hatch': `${line('paper', 1.5)}stroke-opacity:.75`,
    mark: fill('mark'),
    'mark-band': `${fill('mark')}fill-opacity:.11`,
    'mark-line': line('mark', 2),
    bound: fill('late') + stroke('paper', 1),
    moved: line('ink', 2),
    added: `${line('ink', 2)}stroke-dasharray:3 2`,
    now: fill('ink'),
    'now-line': `${line('ink', 1.25)}pointer-events:none`,
    freeze: fill('other'),
    'freeze-line': `${line('other', 1.5)}stroke-dasharray:6 3;pointer-events:none`,
    'frozen-band': `${fill('other')}fill-opacity:.08`,
    queue: `${fill('line')}fill-opacity:.7`,
    area: `${fill('job')}fill-opacity:.08`,
    stairs: `${line('job', 2)}stroke-linejoin:round`,
    point: fill('job') + stroke('paper', 1.5),
    unproved: fill('paper') + stroke('job', 2),
    ring: line('ink', 2),
    lower: `${line('muted', 1.5)}stroke-dasharray:6 4`,
    limit: `${line('late', 1.5)}stroke-dasharray:8 3 2 3`,
    cross: line('muted', 2),
    approximate: `${line('other', 2)}stroke-dasharray:5 3`,
    'approximate-point': line('other', 2),
    guarantee: `${fill('other')}fill-opacity:.14`,
    ...Object.fromEntries(series.map((colour, k) => [`line-${k}`, line(colour, 2)])),
    ...Object.fromEntries(series.map((colour, k) => [`fill-${k}`, fill(colour)])),
  };
}

const FONT = 'font-family:Inter,system-ui,-apple-system,Segoe UI,Roboto,Helvetica,Arial,sans-serif;font-size:12px';
const ON_DARK_SCREENS = '@media screen and (prefers-color-scheme:dark)';

function sheet(value: (colour: Colour) => string): string {
  const classes = Object.entries(rules(value)).map(([name, rule]) => `.df-${name}{${rule}}`);
  return `.df{fill:${value('ink')};${FONT}}${classes.join('')}`;
}

/** The CSS of a chart that stands alone. It has no variables, which few programs other than browsers know. */
export function documentStyle(theme: 'auto' | 'light' | 'dark'): string {
  const [light, dark] = [0, 1].map((side) => sheet((colour) => COLOURS[colour][side]));
  return { light, dark, auto: `${light}${ON_DARK_SCREENS}{${dark}}` }[theme];
}

/**
 * The CSS of every chart. A page with `embedded` charts includes it once. They are light, unless they or an ancestor
 * have the class `df-dark`, or `df-auto` on a dark screen. To restyle them, set `--df-paper`, `--df-ink`, `--df-muted`,
 * `--df-line`, `--df-grid`, `--df-job`, `--df-late`, `--df-wait`, `--df-mark` and `--df-other`; and for
 * families `--df-blue`, `--df-green` and the other colours by name.
 */
export function chartStyle(): string {
  const dark = Object.entries(COLOURS)
    .map(([name, [, value]]) => `--df-${name}:${value}`)
    .join(';');
  const classes = sheet((colour) => `var(--df-${colour},${COLOURS[colour][0]})`);
  return `${classes}.df-dark{${dark}}${ON_DARK_SCREENS}{.df-auto{${dark}}}`;
}
