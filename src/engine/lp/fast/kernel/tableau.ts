import { addMultiple, addMultiples, dot, multiply, paddedLength, setToZero } from './lines';
import { Program, SparseRow } from './program';

/** What a slot holds still: a variable at an edge of its curve, a row, or a cut that is met exactly. */
export const enum Held {
  Variable,
  Row,
  Cut,
}

/** Entries this small are rounding noise. */
const NOISE = 1e-13;

/**
 * A vertex of the LP. With n variables, n things are held still there, one in each slot, and the tableau
 * gives each remaining (basic) variable as a linear form in the slots. A cut that is slack takes no room.
 */
export class Tableau {
  readonly slotCount: i32;
  readonly slotKinds: StaticArray<Held>;
  /** The index of the variable, row or cut. */
  readonly slotItems: StaticArray<i32>;
  readonly slotValues: StaticArray<f64>;
  /** What the basic variables' cost falls by when the slot rises by one. */
  readonly slotPrices: StaticArray<f64>;

  /** The prices at which each slot would start to rise, and to fall. Infinite where it can't. */
  readonly risesAt: StaticArray<f64>;
  readonly fallsAt: StaticArray<f64>;

  basicCount: i32 = 0;
  readonly basicVariables: StaticArray<i32>;
  readonly basicValues: StaticArray<f64>;

  /** By variable: the edge that holds it, or the edge that starts its segment if it is basic. */
  readonly edgeOf: StaticArray<i32>;
  /** By variable: its slot, or the complement (`~`) of its line if it is basic. */
  private readonly placeOf: StaticArray<i32>;
  /** One line for each basic variable, with an entry for each slot. */
  private readonly entries: StaticArray<f64>;
  private readonly lineBytes: usize;
  private readonly touched: StaticArray<i32>;

  constructor(
    private readonly program: Program,
    lines: i32,
  ) {
    const slots = program.variableUnits.length;
    const padded = paddedLength(slots);
    this.slotCount = slots;
    this.slotKinds = new StaticArray<Held>(slots);
    this.slotItems = new StaticArray<i32>(slots);
    this.slotValues = new StaticArray<f64>(padded);
    this.slotPrices = new StaticArray<f64>(padded);
    this.risesAt = new StaticArray<f64>(padded);
    this.fallsAt = new StaticArray<f64>(padded);
    this.basicVariables = new StaticArray<i32>(lines);
    this.basicValues = new StaticArray<f64>(lines);
    this.edgeOf = new StaticArray<i32>(slots);
    this.placeOf = new StaticArray<i32>(slots);
    this.entries = new StaticArray<f64>(lines * padded);
    this.touched = new StaticArray<i32>(lines + 1);
    this.lineBytes = 8 * padded;
  }

  /** Holds each variable in the slot of its own number, at its edge in `edgeOf` but at zero, and with no price. */
  clear(): void {
    this.basicCount = 0;
    for (let variable = 0; variable < this.slotCount; variable++) {
      this.hold(variable, Held.Variable, variable, 0);
      this.slotPrices[variable] = 0;
    }
  }

  line(line: i32): StaticArray<f64> {
    return changetype<StaticArray<f64>>(this.addressOf(line));
  }

  squaredLength(line: i32): f64 {
    return dot(this.addressOf(line), this.addressOf(line), this.lineBytes);
  }

  valueOf(variable: i32): f64 {
    const place = this.placeOf[variable];
    return place >= 0 ? this.slotValues[place] : this.basicValues[~place];
  }

  /** Writes every variable's value. */
  readValues(values: StaticArray<f64>): void {
    const placeOf = this.placeOf;
    const slotValues = this.slotValues;
    const basicValues = this.basicValues;
    for (let variable = 0, end = this.slotCount; variable < end; variable++) {
      const place = placeOf[variable];
      // `select` does not branch, and which variables are basic is hard to predict.
      values[variable] = select(slotValues, basicValues, place >= 0)[select(place, ~place, place >= 0)];
    }
  }

  /** Moves the vertex with the program's new right-hand sides and parameters. */
  followInput(): void {
    const program = this.program;
    const rightHandSides = program.rightHandSides;
    const kinds = this.slotKinds;
    const items = this.slotItems;
    const values = this.slotValues;
    for (let slot = 0, end = this.slotCount; slot < end; slot++) {
      if (kinds[slot] == Held.Row) values[slot] = rightHandSides[items[slot]];
      else if (kinds[slot] == Held.Cut) values[slot] = program.cutBound(items[slot]);
    }
    const basicValues = this.basicValues;
    const bytes = this.lineBytes;
    for (let line = 0, end = this.basicCount, at = this.addressOf(0); line < end; line++, at += bytes) {
      basicValues[line] = dot(at, changetype<usize>(values), bytes);
    }
  }

  /** Gives a constraint's left-hand side a line of its own, from which the next pivot takes it to a slot. */
  appendLine(row: SparseRow): i32 {
    const line = this.basicCount++;
    const target = this.addressOf(line);
    const bytes = this.lineBytes;
    const variables = row.variables;
    const coefficients = row.coefficients;
    setToZero(target, bytes);
    for (let term = 0, end = variables.length; term < end; term++) {
      const place = this.placeOf[variables[term]];
      if (place >= 0) changetype<StaticArray<f64>>(target)[place] += coefficients[term];
      else addMultiple(target, this.addressOf(~place), coefficients[term], bytes);
    }
    this.basicValues[line] = dot(target, changetype<usize>(this.slotValues), bytes);
    return line;
  }

  /** Says at which edge a slot's variable is held. Its value follows by `moveSlot`. */
  setEdge(slot: i32, edge: i32): void {
    const slopes = this.program.curves.slopes;
    this.edgeOf[this.slotItems[slot]] = edge;
    this.risesAt[slot] = slopes[edge];
    this.fallsAt[slot] = slopes[edge - 1];
  }

  moveSlot(slot: i32, value: f64): void {
    const step = value - this.slotValues[slot];
    const values = this.basicValues;
    const bytes = this.lineBytes;
    for (
      let line = 0, end = this.basicCount, at = this.addressOf(0) + 8 * slot;
      line < end;
      line++, at += bytes
    ) {
      values[line] += load<f64>(at) * step;
    }
    this.slotValues[slot] = value;
  }

  /** Adds a multiple of a line to the prices: the effect of charging that line's variable. */
  chargeLine(line: i32, price: f64): void {
    addMultiple(changetype<usize>(this.slotPrices), this.addressOf(line), -price, this.lineBytes);
  }

  /** Frees what the slot held, and holds the line's variable, row or cut there instead, at `value`. */
  pivot(line: i32, slot: i32, kind: Held, item: i32, value: f64): void {
    const inverse = 1 / this.line(line)[slot];
    const values = this.basicValues;
    const step = (value - values[line]) * inverse;
    this.slotValues[slot] += step;

    const source = this.addressOf(line);
    const bytes = this.lineBytes;
    multiply(source, -inverse, bytes);
    // The lines that the slot enters are listed without branches, which would be hard to predict.
    const touched = this.touched;
    let count = 0;
    store<f64>(source + 8 * slot, 0);
    for (
      let other = 0, end = this.basicCount, at = this.addressOf(0) + 8 * slot;
      other < end;
      other++, at += bytes
    ) {
      const factor = load<f64>(at);
      const counts = abs(factor) > NOISE;
      values[other] += factor * step;
      store<u64>(at, load<u64>(at) & -u64(counts));
      touched[count] = other;
      count += i32(counts);
    }
    store<f64>(source + 8 * slot, inverse);
    for (let index = 0; index < count; index += 2) {
      const one = this.addressOf(touched[index]);
      const other = this.addressOf(touched[min(index + 1, count - 1)]);
      const ofOne = load<f64>(one + 8 * slot);
      const ofOther = load<f64>(other + 8 * slot);
      if (one == other) addMultiple(one, source, ofOne, bytes);
      else addMultiples(one, other, source, ofOne, ofOther, bytes);
      store<f64>(one + 8 * slot, ofOne * inverse);
      store<f64>(other + 8 * slot, ofOther * inverse);
    }

    if (this.slotKinds[slot] == Held.Cut) this.removeLine(line);
    else this.assignLine(line, this.slotItems[slot], this.slotValues[slot]);
    this.hold(slot, kind, item, value);
  }

  private addressOf(line: i32): usize {
    return changetype<usize>(this.entries) + usize(line) * this.lineBytes;
  }

  private hold(slot: i32, kind: Held, item: i32, value: f64): void {
    this.slotKinds[slot] = kind;
    this.slotItems[slot] = item;
    this.slotValues[slot] = value;
    if (kind == Held.Variable) {
      this.placeOf[item] = slot;
      this.setEdge(slot, this.edgeOf[item]);
    } else {
      this.risesAt[slot] = kind == Held.Cut ? 0 : Infinity;
      this.fallsAt[slot] = -Infinity;
    }
  }

  private assignLine(line: i32, variable: i32, value: f64): void {
    this.basicVariables[line] = variable;
    this.basicValues[line] = value;
    this.placeOf[variable] = ~line;
  }

  private removeLine(line: i32): void {
    const last = --this.basicCount;
    if (line == last) return;
    memory.copy(this.addressOf(line), this.addressOf(last), this.lineBytes);
    this.assignLine(line, this.basicVariables[last], this.basicValues[last]);
  }
}
