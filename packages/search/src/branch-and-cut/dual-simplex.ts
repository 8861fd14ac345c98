/** The inequality Σ coefficient[k] · x[column[k]] ≥ least. */
export interface Row {
  readonly column: Int32Array;
  readonly coefficient: Float64Array;
  readonly least: number;
}

const TOLERANCE = 1e-7;
/** More than the rounding of any sum here, as a share of the size of its terms. */
const MARGIN = 1e-10;

/**
 * A linear program over variables in [0, 1]: the least Σ cost · x that keeps some rows. The dual simplex method on a dense
 * tableau, which resumes after a row is added or a variable is fixed. A pivot costs rows × variables.
 *
 * Rounding cannot make it claim too much: `solve` takes only multipliers from the tableau, and works out from the rows
 * themselves what those prove. Reference: Neumaier and Shcherbina (2004).
 */
export class DualSimplex {
  /** The variables' values, then the slack of each row. */
  readonly value: number[];
  readonly lower: Uint8Array;
  readonly upper: Uint8Array;
  /** After `solve`: what a variable's rise from 0 to 1 adds to the bound. */
  readonly reducedCost: Float64Array;
  /** Numbers looked at so far. */
  visits = 0;
  /** Row k has the slack variable size + k. A place is null once its row is dropped. */
  private readonly rows: (Row | null)[] = [];
  /** Each basic variable as a combination of the others, which `nonbasic` names. `slope` is the same for the cost. */
  private readonly tableau: Float64Array[] = [];
  private readonly basic: number[] = [];
  private readonly nonbasic: Int32Array;
  private readonly slope: Float64Array;
  private readonly ratio: Float64Array;
  private readonly size: number;

  /** `cost` is at least 0. `nudge` gives each variable a number in [0, 1), which breaks the ties that would stall it. */
  constructor(
    private readonly cost: Float64Array,
    nudge: (variable: number) => number,
  ) {
    const size = (this.size = cost.length);
    this.value = new Array<number>(size).fill(0);
    this.lower = new Uint8Array(size);
    this.upper = new Uint8Array(size).fill(1);
    this.reducedCost = new Float64Array(size);
    this.ratio = new Float64Array(size);
    this.nonbasic = Int32Array.from(cost.keys());
    this.slope = cost.map((value, variable) => value * (1 - 1e-5 * nudge(variable)));
  }

  get rowCount(): number {
    return this.basic.length;
  }

  add(row: Row): void {
    const { size, tableau, basic, nonbasic, value } = this;
    const dense = new Float64Array(size);
    let slack = -row.least;
    row.column.forEach((variable, k) => (slack += (dense[variable] = row.coefficient[k]) * value[variable]));
    const line = new Float64Array(size);
    for (let at = 0; at < size; at++) if (nonbasic[at] < size) line[at] = dense[nonbasic[at]];
    basic.forEach((variable, k) => variable < size && this.addMultiple(line, tableau[k], dense[variable]));
    let place = this.rows.indexOf(null);
    if (place < 0) place = this.rows.length;
    this.rows[place] = row;
    value[size + place] = slack;
    tableau.push(line);
    basic.push(size + place);
  }

  /** Drops the rows that the present solution keeps with room to spare. */
  dropSlackRows(): void {
    const { basic, tableau, size } = this;
    for (let k = basic.length - 1; k >= 0; k--) {
      if (basic[k] < size || this.value[basic[k]] <= TOLERANCE) continue;
      this.rows[basic[k] - size] = null;
      basic.splice(k, 1);
      tableau.splice(k, 1);
    }
  }

  /**
   * Pivots at most `pivots` times. Returns a lower bound on the cost, Infinity if no solution exists, and whether `value`
   * is the best solution.
   */
  solve(pivots: number): { bound: number; solved: boolean } {
    this.settleNonbasic();
    let leaving = this.mostViolated();
    for (; leaving >= 0 && pivots > 0; pivots--, leaving = this.mostViolated()) {
      if (this.pivot(leaving)) continue;
      if (this.isContradiction(leaving)) return { bound: Infinity, solved: true };
      break;
    }
    const multipliers = this.multipliers((at) => this.slope[at]);
    return { bound: this.lagrangian(multipliers, this.cost), solved: leaving < 0 };
  }

  /** Puts each variable outside the basis at the bound that its slope prefers. */
  private settleNonbasic(): void {
    const { nonbasic, slope, lower, upper, value, size } = this;
    for (let at = 0; at < size; at++) {
      const variable = nonbasic[at];
      if (variable >= size) continue;
      const isHigh = Math.abs(slope[at]) < 1e-12 ? value[variable] > 0.5 : slope[at] < 0;
      this.shift(at, (isHigh ? upper : lower)[variable] - value[variable]);
    }
    this.visits += size;
  }

  private shift(at: number, by: number): void {
    if (by === 0) return;
    const { value, basic, tableau } = this;
    value[this.nonbasic[at]] += by;
    for (let k = 0; k < basic.length; k++) value[basic[k]] += by * tableau[k][at];
    this.visits += 2 * basic.length;
  }

  /** How far a variable must move to come within its bounds. */
  private shortfall(variable: number): number {
    const value = this.value[variable];
    if (variable >= this.size) return Math.max(0, -value);
    return Math.max(this.lower[variable], Math.min(this.upper[variable], value)) - value;
  }

  private mostViolated(): number {
    let [worst, most] = [-1, TOLERANCE];
    for (let k = 0; k < this.basic.length; k++) {
      const miss = Math.abs(this.shortfall(this.basic[k]));
      if (miss > most) [worst, most] = [k, miss];
    }
    return worst;
  }

  /** Takes a basic variable to its bound and out of the basis. False if no other can make up for it. */
  private pivot(leaving: number): boolean {
    const { tableau, basic, nonbasic, slope, value, size } = this;
    const line = tableau[leaving];
    const entering = this.ratioTest(leaving);
    if (entering < 0) return false;

    const element = line[entering];
    this.shift(entering, this.shortfall(basic[leaving]) / element);
    value[basic[leaving]] = Math.round(value[basic[leaving]]);
    [basic[leaving], nonbasic[entering]] = [nonbasic[entering], basic[leaving]];
    line[entering] = -1;
    for (let at = 0; at < size; at++) line[at] /= -element;
    for (let k = 0; k <= tableau.length; k++) {
      const other = k < tableau.length ? tableau[k] : slope;
      const factor = other[entering];
      if (k === leaving) continue;
      other[entering] = 0;
      this.addMultiple(other, line, factor);
    }
    return true;
  }

  /**
   * The variable to enter the basis: the cheapest for what it does for `leaving`. One that does too little even at its other
   * bound goes there instead, and the next is tried (the long-step rule). -1 if none helps.
   */
  private ratioTest(leaving: number): number {
    const { nonbasic, slope, value, lower, upper, size, ratio } = this;
    const line = this.tableau[leaving];
    const miss = this.shortfall(this.basic[leaving]);
    const helpers: number[] = [];
    let best = -1;
    for (let at = 0; at < size; at++) {
      const variable = nonbasic[at];
      if (variable < size && lower[variable] === upper[variable]) continue;
      const direction = variable < size && value[variable] > 0.5 ? -1 : 1;
      const help = line[at] * direction * Math.sign(miss);
      if (help < TOLERANCE) continue;
      ratio[at] = (Math.max(0, slope[at] * direction) + 1e-11) / help;
      helpers.push(at);
      if (best < 0 || ratio[at] < ratio[best]) best = at;
    }
    this.visits += 2 * size;
    let left = Math.abs(miss);
    const fallsShort = (at: number): boolean => nonbasic[at] < size && Math.abs(line[at]) < left - TOLERANCE;
    if (best < 0 || !fallsShort(best)) return best;
    helpers.sort((a, b) => ratio[a] - ratio[b]);
    this.visits += 20 * helpers.length;
    for (const at of helpers.slice(0, -1)) {
      if (!fallsShort(at)) return at;
      left -= Math.abs(line[at]);
      this.shift(at, 1 - 2 * value[nonbasic[at]]);
    }
    return helpers[helpers.length - 1];
  }

  private addMultiple(into: Float64Array, line: Float64Array, factor: number): void {
    if (Math.abs(factor) < 1e-14) return;
    for (let at = 0; at < into.length; at++) into[at] += factor * line[at];
    this.visits += into.length;
  }

  /** Whether the rows that make up this line of the tableau add up to one that no solution keeps (Farkas's lemma). */
  private isContradiction(leaving: number): boolean {
    const variable = this.basic[leaving];
    const sign = Math.sign(this.shortfall(variable));
    const multipliers = this.multipliers((at) => -sign * this.tableau[leaving][at]);
    if (variable >= this.size) multipliers.push([this.rows[variable - this.size]!, 1]);
    return this.lagrangian(multipliers, new Float64Array(this.size)) > 0;
  }

  private multipliers(of: (at: number) => number): [Row, number][] {
    const found: [Row, number][] = [];
    for (let at = 0; at < this.size; at++) {
      if (this.nonbasic[at] >= this.size && of(at) > 0) found.push([this.rows[this.nonbasic[at] - this.size]!, of(at)]);
    }
    return found;
  }

  /** The least of cost · x − Σ multiplier · slack over the variables' bounds: a lower bound for any multipliers ≥ 0. */
  private lagrangian(multipliers: readonly [Row, number][], cost: Float64Array): number {
    const { reducedCost, lower, upper } = this;
    reducedCost.set(cost);
    let bound = 0;
    let terms = 0;
    for (const [{ column, coefficient, least }, multiplier] of multipliers) {
      bound += multiplier * least;
      terms += Math.abs(multiplier * least);
      for (let k = 0; k < column.length; k++) {
        reducedCost[column[k]] -= multiplier * coefficient[k];
        terms += Math.abs(multiplier * coefficient[k]);
      }
      this.visits += 3 * column.length;
    }
    for (let variable = 0; variable < this.size; variable++) {
      bound += reducedCost[variable] * (reducedCost[variable] < 0 ? upper : lower)[variable];
      terms += cost[variable];
    }
    this.visits += 3 * this.size;
    return bound - MARGIN * terms;
  }
}
