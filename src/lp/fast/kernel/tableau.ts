import { addMultiple, dot, multiply, setToZero } from './lines';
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

  constructor(
    private readonly program: Program,
    lines: i32,
  ) {
    const slots = program.variableUnits.length;
    const evenSlots = slots + (slots % 2);
    this.slotCount = slots;
    this.slotKinds = new StaticArray<Held>(slots);
    this.slotItems = new StaticArray<i32>(slots);
    this.slotValues = new StaticArray<f64>(evenSlots);
    this.slotPrices = new StaticArray<f64>(evenSlots);
    this.basicVariables = new StaticArray<i32>(lines);
    this.basicValues = new StaticArray<f64>(lines);
    this.edgeOf = new StaticArray<i32>(slots);
    this.placeOf = new StaticArray<i32>(slots);
    this.entries = new StaticArray<f64>(lines * evenSlots);
    this.lineBytes = 8 * evenSlots;
  }

  /** Holds each variable in the slot of its own number, at zero and with no price. */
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

  valueOf(variable: i32): f64 {
    const place = this.placeOf[variable];
    return place >= 0 ? this.slotValues[place] : this.basicValues[~place];
  }

  /** Moves the vertex with the program's new right-hand sides and parameters. */
  followInput(): void {
    const kinds = this.slotKinds;
    const values = this.slotValues;
    for (let slot = 0, end = this.slotCount; slot < end; slot++) {
      if (kinds[slot] == Held.Row) values[slot] = this.program.rightHandSides[this.slotItems[slot]];
      else if (kinds[slot] == Held.Cut) values[slot] = this.program.cutBound(this.slotItems[slot]);
    }
    for (let line = 0; line < this.basicCount; line++) {
      this.basicValues[line] = dot(this.addressOf(line), changetype<usize>(values), this.lineBytes);
    }
  }

  /** Gives a constraint's left-hand side a line of its own, from which the next pivot takes it to a slot. */
  appendLine(row: SparseRow): i32 {
    const line = this.basicCount++;
    setToZero(this.addressOf(line), this.lineBytes);
    let value: f64 = 0;
    for (let term = 0, end = row.variables.length; term < end; term++) {
      const place = this.placeOf[row.variables[term]];
      const coefficient = row.coefficients[term];
      value += coefficient * this.valueOf(row.variables[term]);
      if (place >= 0) this.line(line)[place] += coefficient;
      else addMultiple(this.addressOf(line), this.addressOf(~place), coefficient, this.lineBytes);
    }
    this.basicValues[line] = value;
    return line;
  }

  moveSlot(slot: i32, value: f64): void {
    const step = value - this.slotValues[slot];
    const values = this.basicValues;
    for (let line = 0, end = this.basicCount; line < end; line++)
      values[line] += this.line(line)[slot] * step;
    this.slotValues[slot] = value;
  }

  /** Adds a multiple of a line to the prices: the effect of charging that line's variable. */
  chargeLine(line: i32, price: f64): void {
    addMultiple(changetype<usize>(this.slotPrices), this.addressOf(line), -price, this.lineBytes);
  }

  /** Frees what the slot held, and holds the line's variable, row or cut there instead, at `value`. */
  pivot(line: i32, slot: i32, kind: Held, item: i32, value: f64): void {
    const inverse = 1 / this.line(line)[slot];
    this.moveSlot(slot, this.slotValues[slot] + (value - this.basicValues[line]) * inverse);

    multiply(this.addressOf(line), -inverse, this.lineBytes);
    this.line(line)[slot] = inverse;
    for (let other = 0; other < this.basicCount; other++) {
      if (other == line) continue;
      const factor = this.line(other)[slot];
      if (abs(factor) > NOISE)
        addMultiple(this.addressOf(other), this.addressOf(line), factor, this.lineBytes);
      this.line(other)[slot] = abs(factor) > NOISE ? factor * inverse : 0;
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
    if (kind == Held.Variable) this.placeOf[item] = slot;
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
