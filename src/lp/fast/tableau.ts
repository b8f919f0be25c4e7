import type { ScaledProgram, SparseRow } from './scaled-program';

/** What a slot holds still: a variable at an edge of its curve, a row, or a cut that is met exactly. */
export const VARIABLE = 0;
export const ROW = 1;
export const CUT = 2;

/** Entries this small are rounding noise. */
const NOISE = 1e-13;

/**
 * A vertex of the LP. With n variables, n things are held still there, one in each slot, and the tableau
 * gives each remaining (basic) variable as a linear form in the slots. A cut that is slack takes no room.
 */
export class Tableau {
  readonly slotCount: number;
  readonly slotKinds: Uint8Array;
  /** The index of the variable, row or cut. */
  readonly slotItems: Int32Array;
  readonly slotValues: Float64Array;
  /** What the basic variables' cost falls by when the slot rises by one. */
  readonly slotPrices: Float64Array;

  basicCount = 0;
  readonly basicVariables: Int32Array;
  readonly basicValues: Float64Array;
  /** One line of `slotCount` entries for each basic variable. */
  readonly entries: Float64Array;

  /** By variable: the edge that holds it, or the edge that starts its segment if it is basic. */
  readonly edgeOf: Int32Array;
  /** By variable: its slot, or the complement (`~`) of its line if it is basic. */
  private readonly placeOf: Int32Array;

  constructor(private readonly program: ScaledProgram) {
    const slots = (this.slotCount = program.variableCount);
    // A line for each row, for each cut that can be met at once, and for a constraint on its way in.
    const lines = program.rows.length + program.stateCount + 2;
    this.slotKinds = new Uint8Array(slots);
    this.slotItems = new Int32Array(slots);
    this.slotValues = new Float64Array(slots);
    this.slotPrices = new Float64Array(slots);
    this.basicVariables = new Int32Array(lines);
    this.basicValues = new Float64Array(lines);
    this.entries = new Float64Array(lines * slots);
    this.edgeOf = new Int32Array(slots);
    this.placeOf = new Int32Array(slots);
  }

  /** Holds each variable where it is cheapest: the optimum when there is no constraint. */
  clear(): void {
    const { cheapestEdges, edges } = this.program;
    this.basicCount = 0;
    this.slotKinds.fill(VARIABLE);
    this.slotPrices.fill(0);
    this.edgeOf.set(cheapestEdges);
    for (let variable = 0; variable < this.slotCount; variable++) {
      this.slotItems[variable] = this.placeOf[variable] = variable;
      this.slotValues[variable] = edges[cheapestEdges[variable]];
    }
  }

  valueOf(variable: number): number {
    const place = this.placeOf[variable];
    return place >= 0 ? this.slotValues[place] : this.basicValues[~place];
  }

  /** Moves the vertex with the program's new right-hand sides and parameters. */
  followInput(): void {
    const { program, slotCount, slotKinds, slotItems, slotValues, entries } = this;
    for (let slot = 0; slot < slotCount; slot++) {
      if (slotKinds[slot] === ROW) slotValues[slot] = program.rightHandSides[slotItems[slot]];
      else if (slotKinds[slot] === CUT) slotValues[slot] = program.cutBound(slotItems[slot]);
    }
    for (let line = 0; line < this.basicCount; line++) {
      let value = 0;
      for (let slot = 0, at = line * slotCount; slot < slotCount; slot++)
        value += entries[at++] * slotValues[slot];
      this.basicValues[line] = value;
    }
  }

  /** Gives a constraint's left-hand side a line of its own, from which the next pivot takes it to a slot. */
  appendLine({ variables, coefficients }: SparseRow): number {
    const { slotCount, entries } = this;
    const line = this.basicCount++;
    const start = line * slotCount;
    for (let slot = 0; slot < slotCount; slot++) entries[start + slot] = 0;
    let value = 0;
    for (let term = 0; term < variables.length; term++) {
      const place = this.placeOf[variables[term]];
      const coefficient = coefficients[term];
      value += coefficient * this.valueOf(variables[term]);
      if (place >= 0) entries[start + place] += coefficient;
      else this.addLine(start, ~place * slotCount, coefficient);
    }
    this.basicValues[line] = value;
    return line;
  }

  moveSlot(slot: number, step: number): void {
    const { slotCount, entries, basicValues } = this;
    for (let line = 0; line < this.basicCount; line++)
      basicValues[line] += entries[line * slotCount + slot] * step;
    this.slotValues[slot] += step;
  }

  /** Frees what the slot held, and holds the line's variable, row or cut there instead, at `value`. */
  pivot(line: number, slot: number, kind: number, item: number, value: number): void {
    const { slotCount, entries } = this;
    const start = line * slotCount;
    const inverse = 1 / entries[start + slot];
    this.moveSlot(slot, (value - this.basicValues[line]) * inverse);

    for (let at = start; at < start + slotCount; at++) entries[at] *= -inverse;
    entries[start + slot] = inverse;
    for (let other = 0, end = this.basicCount * slotCount; other < end; other += slotCount) {
      if (other === start) continue;
      const factor = entries[other + slot];
      entries[other + slot] = 0;
      if (Math.abs(factor) > NOISE) this.addLine(other, start, factor);
    }

    if (this.slotKinds[slot] === CUT) this.removeLine(line);
    else this.assignLine(line, this.slotItems[slot], this.slotValues[slot]);
    this.slotKinds[slot] = kind;
    this.slotItems[slot] = item;
    this.slotValues[slot] = value;
    if (kind === VARIABLE) this.placeOf[item] = slot;
  }

  private addLine(target: number, source: number, factor: number): void {
    const { slotCount, entries } = this;
    for (let slot = 0; slot < slotCount; slot++) entries[target + slot] += factor * entries[source + slot];
  }

  private assignLine(line: number, variable: number, value: number): void {
    this.basicVariables[line] = variable;
    this.basicValues[line] = value;
    this.placeOf[variable] = ~line;
  }

  private removeLine(line: number): void {
    const last = --this.basicCount;
    if (line === last) return;
    this.entries.copyWithin(line * this.slotCount, last * this.slotCount, (last + 1) * this.slotCount);
    this.assignLine(line, this.basicVariables[last], this.basicValues[last]);
  }
}
