/** The data are doubles, so a bound that is missed by this share is met as nearly as they can say. */
const DUST = 1e-13;
/** Steps for each variable after which the simplex takes Bland's rule, which is slow but can't cycle. */
const GREEDY_STEPS = 2;
/** Numbers are read to this many binary places: all that a double above 1e-22 has. */
const PLACES = 128;

const magnitude = (whole: bigint) => (whole < 0n ? -whole : whole);
const inSteps = (value: number, places: number) => BigInt(Math.round(value * 2 ** places));
const dustAt = (value: number) => DUST * (1 + Math.abs(value));

/** The fewest binary places that hold all of the numbers. */
function placesOf(values: number[]): number {
  let places = 0;
  for (const value of values) while (places < PLACES && !Number.isInteger(value * 2 ** places)) places++;
  return places;
}

interface Variable {
  lower: number;
  upper: number;
  /** Where it is held, while it is not basic. */
  value: number;
  /** The tableau counts it in steps of 2 to the minus this, which makes its row's coefficients whole. */
  places: number;
  /** How it follows from the held variables, times the denominator, while it is basic. */
  form?: bigint[];
  /** A cut's sum may dwarf the cost that it bounds, so it gets no allowance for dust. */
  isStrict?: boolean;
}

/**
 * A textbook dual simplex that never rounds: a dense tableau of integers over one denominator, with Bareiss's
 * fraction-free pivots. A row's sum is one more variable.
 */
export class ExactTableau {
  private readonly variables: Variable[];
  /** The variable that each entry of a form multiplies, and its value in steps. */
  private readonly held: { variable: Variable; steps: bigint }[];
  private readonly objective: bigint[];
  private readonly objectivePlaces: number;
  private denominator = 1n;

  /** With no row yet, each column lies at the bound where it costs least. */
  constructor(costs: number[], lower: number[], upper: number[]) {
    this.variables = costs.map((cost, column) => {
      const bounds = cost < 0 ? [upper[column]] : [lower[column], upper[column]];
      return {
        lower: lower[column],
        upper: upper[column],
        value: bounds.find(Number.isFinite) ?? 0,
        places: 0,
      };
    });
    this.held = this.variables.map((variable) => ({ variable, steps: inSteps(variable.value, PLACES) }));
    this.objectivePlaces = placesOf(costs);
    this.objective = costs.map((cost) => inSteps(cost, this.objectivePlaces));
  }

  /** Its sum becomes the next variable. */
  addRow(columns: number[], values: number[], lower: number, upper: number): void {
    const places = placesOf(values);
    const form = this.held.map(() => 0n);
    columns.forEach((column, term) => {
      const variable = this.variables[column];
      const coefficient = inSteps(values[term], places);
      if (variable.form) variable.form.forEach((entry, slot) => (form[slot] += coefficient * entry));
      else form[this.slotOf(variable)] += coefficient * this.denominator;
    });
    this.variables.push({ lower, upper, value: 0, places, form, isStrict: lower < upper });
  }

  /** Whether it reached the optimum. If not, the rows have no solution. */
  solve(): boolean {
    for (let step = 0; ; step++) {
      const takesFirst = step > GREEDY_STEPS * this.variables.length;
      const leaving = this.findViolated(takesFirst);
      if (!leaving) return true;
      const slot = this.findEntering(leaving.form, leaving.rises);
      if (slot < 0) return false;
      this.pivot(leaving.variable, leaving.form, slot, leaving.rises);
    }
  }

  /** Each variable's value, put on a bound where only dust lies between. */
  values(): number[] {
    return this.variables.map((variable) => {
      const exact = this.valueOf(variable);
      return (
        [variable.lower, variable.upper].find((bound) => Math.abs(exact - bound) <= dustAt(exact)) ?? exact
      );
    });
  }

  /** The optimum's slope in the bound that holds a variable. */
  dual(index: number): number {
    const variable = this.variables[index];
    if (variable.form) return 0;
    const places = 2 * PLACES + variable.places;
    const steps = (this.objective[this.slotOf(variable)] << BigInt(places)) / this.denominator;
    return Number(steps) / 2 ** (2 * PLACES + this.objectivePlaces);
  }

  private slotOf(variable: Variable): number {
    return this.held.findIndex((held) => held.variable === variable);
  }

  private valueOf({ form, value, places }: Variable): number {
    if (!form) return value;
    let sum = 0n;
    this.held.forEach(({ steps }, slot) => {
      if (steps !== 0n && form[slot] !== 0n) sum += form[slot] * steps;
    });
    return Number(sum / this.denominator) / 2 ** (PLACES + places);
  }

  private findViolated(takesFirst: boolean) {
    let worst;
    for (const variable of this.variables) {
      const { lower, upper, form, isStrict } = variable;
      if (!form) continue;
      const value = this.valueOf(variable);
      const violation = Math.max(lower - value, value - upper);
      if (violation <= Math.max(isStrict ? 0 : dustAt(value), worst?.violation ?? 0)) continue;
      worst = { variable, form, violation, rises: value < lower };
      if (takesFirst) break;
    }
    return worst;
  }

  /** The held variable that moves the form the right way at the least cost; the first of them in a tie. */
  private findEntering(form: bigint[], rises: boolean): number {
    const { objective } = this;
    let best = -1;
    for (const variable of this.variables) {
      const slot = variable.form ? -1 : this.slotOf(variable);
      if (slot < 0 || form[slot] === 0n) continue;
      const goesUp = form[slot] > 0n === rises;
      if (variable.value === (goesUp ? variable.upper : variable.lower)) continue;
      if (best < 0 || magnitude(objective[slot] * form[best]) < magnitude(objective[best] * form[slot]))
        best = slot;
    }
    return best;
  }

  private pivot(leaving: Variable, form: bigint[], slot: number, rises: boolean): void {
    const { denominator } = this;
    // The sign keeps the denominator positive.
    const sign = form[slot] < 0n ? -1n : 1n;
    const pivot = sign * form[slot];
    const solved = form.map((entry, at) => sign * (at === slot ? denominator : -entry));
    leaving.form = undefined;
    leaving.value = rises ? leaving.lower : leaving.upper;
    for (const other of [this.objective, ...this.variables.map((variable) => variable.form)]) {
      if (!other || (other[slot] === 0n && pivot === denominator)) continue;
      const factor = other[slot];
      other[slot] = 0n;
      for (let at = 0; at < other.length; at++) {
        if (other[at] !== 0n || solved[at] !== 0n)
          other[at] = (other[at] * pivot + factor * solved[at]) / denominator;
      }
    }
    this.held[slot].variable.form = solved;
    this.held[slot] = { variable: leaving, steps: inSteps(leaving.value, PLACES + leaving.places) };
    this.denominator = pivot;
  }
}
