export type Numbers = Float32Array | Float64Array;

/** Numbers that are appended to, in single precision for as long as all of them are. */
export class GrowingArray {
  length = 0;
  /** May be longer than `length`, and is replaced as it fills up. */
  data: Numbers = new Float64Array(0);

  append(values: Numbers): void {
    const length = this.length + values.length;
    if (length > this.data.length) {
      const isSingle =
        values instanceof Float32Array && (this.length === 0 || this.data instanceof Float32Array);
      // Single precision is for pools that are large, and can afford little spare room.
      const room = Math.max(length, Math.ceil((isSingle ? 1.25 : 2) * this.length));
      const grown = isSingle ? new Float32Array(room) : new Float64Array(room);
      grown.set(this.from(0));
      this.data = grown;
    }
    this.data.set(values, this.length);
    this.length = length;
  }

  /** A view, not a copy. */
  from(start: number): Numbers {
    return this.data.subarray(start, this.length);
  }
}

/** End to end, in single precision if they all are. */
export function joinNumbers(parts: Numbers[]): Numbers {
  const joined = new GrowingArray();
  for (const part of parts) joined.append(part);
  return joined.from(0).slice();
}
