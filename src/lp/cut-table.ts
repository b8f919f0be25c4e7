import kernel from './cut-scan.wat';

const BLOCK = 16;
const PAGE_BYTES = 65_536;
const SINGLE_PRECISION = 2 ** -24;
/** Sums beyond this could overflow in single precision. */
const LARGEST_SUM = 1e37;

interface Kernel {
  memory: WebAssembly.Memory;
  scan(
    table: number,
    tableEnd: number,
    pointEnd: number,
    heights: number,
    hits: number,
    margin: number,
  ): number;
}

/** The thread's one kernel. It holds one table at a time: solves come in long runs on the same stage. */
const scanner = WebAssembly.validate(kernel)
  ? (new WebAssembly.Instance(new WebAssembly.Module(kernel)).exports as unknown as Kernel)
  : undefined;
let floats = new Float32Array(0);
let integers = new Int32Array(0);
let nextVersion = 0;
let loadedVersion = -1;

/** A single-precision copy of a pool, which SIMD scans to narrow the search for the highest cut. */
export class CutTable {
  private entries = new Float32Array(0);
  private count = 0;
  private version = nextVersion++;
  /** The largest size of each coordinate over all cuts, which bounds the rounding error. */
  private readonly largest: Float64Array;
  /** Addresses in the kernel's memory, in words. */
  private hitsAt = 0;
  private heightsAt = 0;
  private tableAt = 0;
  private tableEnd = 0;

  constructor(private readonly width: number) {
    this.largest = new Float64Array(width);
  }

  add(cuts: Float64Array, offset: number): void {
    const { width, largest } = this;
    const lane = this.count % BLOCK;
    const block = (this.count - lane) * width;
    if (lane === 0) this.openBlock(block);
    for (let index = 0; index < width; index++) {
      this.entries[block + index * BLOCK + lane] = cuts[offset + index];
      largest[index] = Math.max(largest[index], Math.abs(cuts[offset + index]));
    }
    this.count++;
    this.version = nextVersion++;
  }

  /** How many cuts could be the highest at the point, given rounding; 0 if the kernel can't tell. */
  findContenders(point: Float64Array): number {
    if (!scanner || this.width === 1) return 0;
    if (loadedVersion !== this.version) this.load(scanner.memory);
    const { width, largest } = this;
    const memory = floats;
    let sum = largest[0];
    for (let index = 1; index < width; index++) {
      memory[index] = point[index - 1];
      sum += largest[index] * Math.abs(point[index - 1]);
    }
    if (!(sum < LARGEST_SUM)) return 0;
    const margin = 2 * (width + 3) * SINGLE_PRECISION * sum;
    return scanner.scan(
      4 * this.tableAt,
      4 * this.tableEnd,
      4 * width,
      4 * this.heightsAt,
      4 * this.hitsAt,
      margin,
    );
  }

  /** One of the cuts that `findContenders` has just counted. */
  contender(index: number): number {
    return integers[this.hitsAt + index];
  }

  private openBlock(block: number): void {
    const end = block + BLOCK * this.width;
    if (end > this.entries.length) {
      const grown = new Float32Array(Math.ceil(1.5 * end));
      grown.set(this.entries);
      this.entries = grown;
    }
    // Lanes that hold no cut yet must never be the highest.
    this.entries.fill(-Infinity, block, block + BLOCK);
  }

  private load(memory: WebAssembly.Memory): void {
    const lanes = Math.ceil(this.count / BLOCK) * BLOCK;
    this.hitsAt = Math.ceil(this.width / BLOCK) * BLOCK;
    this.heightsAt = this.hitsAt + lanes;
    this.tableAt = this.heightsAt + lanes;
    this.tableEnd = this.tableAt + lanes * this.width;
    if (this.tableEnd > floats.length) {
      memory.grow(Math.ceil((4 * (this.tableEnd - floats.length)) / PAGE_BYTES));
      floats = new Float32Array(memory.buffer);
      integers = new Int32Array(memory.buffer);
    }
    floats.set(this.entries.subarray(0, lanes * this.width), this.tableAt);
    loadedVersion = this.version;
  }
}
