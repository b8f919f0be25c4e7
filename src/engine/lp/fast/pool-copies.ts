import type { CutPool } from '../cut-pool';
import type { Kernel, Pointer } from './kernel';

/** Where the kernel keeps a pool's cuts. */
export interface PoolCopy {
  readonly pointer: Pointer;
  /** Makes the copy hold the pool as it now stands. */
  update(pool: CutPool): void;
}

/** Bytes that the kernel may take for one more cut: its numbers in a table, and its place in lists that double. */
const bytesInTable = (width: number) => 4 * width + 32;

/** A copy of one pool, for a training that goes through all of the stages for each path. */
class OwnCopy implements PoolCopy {
  readonly pointer: Pointer;
  private count = 0;

  constructor(
    private readonly kernel: Kernel,
    dimension: number,
  ) {
    this.pointer = kernel.exports.newPool(dimension);
  }

  update(pool: CutPool): void {
    if (this.count === pool.count) return;
    const { kernel } = this;
    const { data, width, count } = pool;
    // Room for the new cuts in both precisions and in a selection, and for the lists of all cuts to double.
    kernel.reserve((count - this.count) * (20 * width + 64) + 64 * count);
    for (; this.count < count; this.count++) {
      const cut = kernel.doubles(data.subarray(this.count * width, (this.count + 1) * width));
      kernel.exports.addCut(this.pointer, cut);
    }
  }
}

/** Up to this many cuts, a full scan is about as quick as a rough one. */
const MOST_SCANNED = 400;
const LIST_LENGTH = 128;
/** See `Pool.leeway` in the kernel. */
const LEEWAY = 1e-3;

const NONE = new Float64Array(0);

/** One place that each pool takes in turn, for work that goes a stage at a time. A large pool is searched roughly. */
class SharedCopy implements PoolCopy {
  readonly pointer: Pointer;
  private held?: { pool: CutPool; count: number; landmarks?: Float64Array };
  private room = { pointer: 0, length: 0 };

  constructor(
    private readonly kernel: Kernel,
    dimension: number,
  ) {
    this.pointer = kernel.exports.newPool(dimension);
  }

  update(pool: CutPool): void {
    const { kernel, pointer, held } = this;
    if (held?.pool === pool && held.count === pool.count && held.landmarks === pool.landmarks) return;
    const { data, width, count, landmarks = NONE, floor } = pool;
    const length = count * width;
    const marks = landmarks.length / width;
    if (this.room.length < length + landmarks.length) {
      const roomy = 2 * (length + landmarks.length);
      this.room = { pointer: kernel.doubles(new Float64Array(roomy)), length: roomy };
    }
    kernel.reserve((count + marks * (LIST_LENGTH + 32)) * bytesInTable(width));
    const room = new Float64Array(kernel.buffer, this.room.pointer, this.room.length);
    room.set(data.subarray(0, length));
    room.set(landmarks, length);
    kernel.exports.replaceCuts(pointer, this.room.pointer, count);
    // Lists without room for every cut would miss too many.
    if (count > MOST_SCANNED && marks * LIST_LENGTH >= count)
      kernel.exports.searchRoughly(
        pointer,
        this.room.pointer + 8 * length,
        marks,
        LIST_LENGTH,
        floor,
        LEEWAY,
      );
    this.held = { pool, count, landmarks: pool.landmarks };
  }
}

/** The copies in one kernel. */
export class PoolCopies {
  private readonly own = new WeakMap<CutPool, PoolCopy>();
  /** By dimension. */
  private readonly shared = new Map<number, PoolCopy>();

  constructor(private readonly kernel: Kernel) {}

  of(pool: CutPool, takesTurns: boolean): PoolCopy {
    const { kernel, own, shared } = this;
    const { dimension } = pool;
    if (takesTurns && !shared.has(dimension)) shared.set(dimension, new SharedCopy(kernel, dimension));
    if (!takesTurns && !own.has(pool)) own.set(pool, new OwnCopy(kernel, dimension));
    return (takesTurns ? shared.get(dimension) : own.get(pool)) as PoolCopy;
  }
}
