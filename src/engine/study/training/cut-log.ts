import { GrowingArray } from '../../lp/growing-array';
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
  /** One for each stage problem. */
  private readonly stores: GrowingArray[] = [];
  /** How far each reader has got in each store, and what it skipped to get past its own cuts. */
  private readonly readers = new Map<string, { marks: number[]; skipped: Float64Array[] }>();

  /** `name` tells the policy from the others of its run. */
  constructor(
    private readonly name: string,
    readonly method: Method,
  ) {}

  /** `cuts` holds each stage problem's. `author` is the reader that already has them. */
  append(cuts: Float64Array[], author?: string): void {
    const skipped = author === undefined ? [] : this.unreadBy(author);
    cuts.forEach((added, problem) => (this.stores[problem] ??= new GrowingArray()).append(added));
    if (author !== undefined) this.markRead(author, skipped);
  }

  /** What a reader has not yet been given. */
  takeUnread(reader: string): CutUpdate {
    const added = this.unreadBy(reader);
    this.markRead(reader, []);
    return { copy: `${this.name}, ${reader}`, method: this.method, added };
  }

  all(): Float64Array[] {
    return this.stores.map((store) => store.from(0).slice());
  }

  private unreadBy(reader: string): Float64Array[] {
    const { marks = [], skipped = [] } = this.readers.get(reader) ?? {};
    return this.stores.map((store, problem) =>
      joinArrays([skipped[problem] ?? NONE, store.from(marks[problem] ?? 0)]),
    );
  }

  private markRead(reader: string, skipped: Float64Array[]): void {
    this.readers.set(reader, { marks: this.stores.map(({ length }) => length), skipped });
  }
}

const NONE = new Float64Array(0);
