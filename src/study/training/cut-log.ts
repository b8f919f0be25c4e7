import type { Method } from '../settings';
import { joinArrays } from '../typed-arrays';

/** Brings one copy of a policy's cuts up to date. */
export interface CutUpdate {
  /** Tells the copy from the others of its run. */
  copy: string;
  method: Method;
  /** Each stage problem's new cuts. Empty if there are none. */
  added: Float64Array[];
}

/** Names the copy of the cuts that a worker simulates with, and that a training's only lane trains. */
export const copyInWorker = (worker: number) => `worker ${worker}`;

/** A policy's cuts in the order they were found. Each copy in a worker is sent only what it lacks. */
export class CutLog {
  private readonly batches: { author?: string; cuts: Float64Array[] }[] = [];
  private readonly cursors = new Map<string, number>();

  /** `name` tells the policy from the others of its run. */
  constructor(
    private readonly name: string,
    readonly method: Method,
  ) {}

  /** `cuts` holds each stage problem's. `author` is the reader that already has them. */
  append(cuts: Float64Array[], author?: string): void {
    this.batches.push({ author, cuts });
  }

  /** What a reader has not yet been given. */
  takeUnread(reader: string): CutUpdate {
    const unread = this.batches.slice(this.cursors.get(reader)).filter(({ author }) => author !== reader);
    this.cursors.set(reader, this.batches.length);
    return { copy: `${this.name}, ${reader}`, method: this.method, added: join(unread) };
  }

  all(): Float64Array[] {
    return join(this.batches);
  }
}

function join(batches: { cuts: Float64Array[] }[]): Float64Array[] {
  return batches[0]?.cuts.map((_, problem) => joinArrays(batches.map(({ cuts }) => cuts[problem]))) ?? [];
}
