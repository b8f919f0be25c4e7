export function joinArrays(parts: ArrayLike<number>[]): Float64Array {
  const joined = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** The indices from the least value's to the greatest's; equals keep their order. Sorting by a callback is far slower. */
export function ascendingOrder(values: Float64Array): number[] {
  const sorted = values.toSorted();
  const taken = new Int32Array(values.length);
  const order = Array<number>(values.length).fill(0);
  for (let index = 0; index < values.length; index++) {
    let first = 0;
    for (let beyond = values.length; first < beyond;) {
      const middle = (first + beyond) >> 1;
      if (sorted[middle] < values[index]) first = middle + 1;
      else beyond = middle;
    }
    order[first + taken[first]++] = index;
  }
  return order;
}

export function areEqual(a: Float64Array, b: Float64Array): boolean {
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
