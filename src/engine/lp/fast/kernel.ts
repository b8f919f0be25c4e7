import kernelUrl from './kernel.wasm?url&inline';

/** An address in the kernel's memory. */
export type Pointer = number;

/** See `kernel/index.ts`. */
interface KernelExports {
  allocate(bytes: number): Pointer;
  newDoubles(length: number): Pointer;
  newIntegers(length: number): Pointer;
  newPool(dimension: number): Pointer;
  addCut(pool: Pointer, cut: Pointer): void;
  replaceCuts(pool: Pointer, cuts: Pointer, count: number): void;
  searchRoughly(
    pool: Pointer,
    landmarks: Pointer,
    count: number,
    listLength: number,
    floor: number,
    leeway: number,
  ): void;
  newCurves(edges: Pointer, slopes: Pointer, intercepts: Pointer, cheapestEdges: Pointer): Pointer;
  newProgram(
    curves: Pointer,
    units: Pointer,
    rowUnits: Pointer,
    costUnit: number,
    pool: Pointer,
    inCuts: Pointer,
  ): Pointer;
  addRow(program: Pointer, variables: Pointer, coefficients: Pointer): void;
  newSolver(program: Pointer, lines: number, selectsCuts: boolean, input: Pointer, output: Pointer): Pointer;
  reset(solver: Pointer): void;
  solve(solver: Pointer): number;
}

const PAGE_BYTES = 65_536;
/** Kept free for what the kernel allocates by itself. The largest tableau takes half of it. */
const HEADROOM_BYTES = 1 << 20;

/** Spare room costs nothing until it is touched, and each move leaves the old memory to the collector. */
const LARGEST_SPARE_BYTES = 1 << 28;

const bytes = Uint8Array.from(atob(kernelUrl.slice(kernelUrl.indexOf(',') + 1)), (char) =>
  char.charCodeAt(0),
);
const compiled = WebAssembly.validate(bytes) ? new WebAssembly.Module(bytes) : undefined;

/** One instance of the kernel, with the solvers and cuts of one run in its memory. */
export class Kernel {
  exports: KernelExports;
  /** The whole memory. Replaced when it fills up, and views of it must then be made anew. */
  buffer: ArrayBuffer;

  /** Undefined where WebAssembly has no SIMD. */
  static create(): Kernel | undefined {
    return compiled && new Kernel(compiled);
  }

  private constructor(private readonly module: WebAssembly.Module) {
    [this.exports, this.buffer] = instantiate(module, 2 * HEADROOM_BYTES);
  }

  doubles(values: ArrayLike<number>): Pointer {
    this.reserve(8 * values.length);
    const pointer = this.exports.newDoubles(values.length);
    new Float64Array(this.buffer, pointer).set(values);
    return pointer;
  }

  integers(values: number[]): Pointer {
    this.reserve(4 * values.length);
    const pointer = this.exports.newIntegers(values.length);
    new Int32Array(this.buffer, pointer).set(values);
    return pointer;
  }

  /**
   * Moves to a larger memory if need be. Growing in place would detach the buffer, and once a thread has
   * detached one, V8 runs all of its typed arrays at half speed.
   */
  reserve(bytes: number): void {
    const used = this.exports.allocate(0);
    const needed = used + bytes + HEADROOM_BYTES;
    if (needed <= this.buffer.byteLength) return;
    const [exports, buffer] = instantiate(this.module, needed + Math.min(3 * needed, LARGEST_SPARE_BYTES));
    exports.allocate(used);
    new Uint8Array(buffer).set(new Uint8Array(this.buffer, 0, used));
    [this.exports, this.buffer] = [exports, buffer];
  }
}

function instantiate(module: WebAssembly.Module, bytes: number): [KernelExports, ArrayBuffer] {
  const pages = Math.ceil(bytes / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  return [exports as unknown as KernelExports, memory.buffer];
}
