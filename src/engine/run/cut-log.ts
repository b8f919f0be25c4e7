import { GrowingArray, type Numbers } from '../lp/growing-array';
import type { Method } from '../model/method';
import type { CutUpdate } from '../results/policy';

/** A policy's cuts in the order they were found. Each worker is sent only what its copy lacks. */
export class CutLog {
  /** One for each stage problem. */
  private readonly stores: GrowingArray[] = [];
  /** By worker: how far its copy has got in each store. */
  private readonly marks: number[][] = [];

  constructor(readonly method: Method) {}

  /** `cuts` holds each stage problem's. `author` is the worker that made them, and so has them already. */
  append(cuts: Numbers[], author?: number): void {
    cuts.forEach((added, problem) => this.appendTo(problem, added));
    if (author !== undefined) this.markRead(author);
  }

  appendTo(problem: number, cuts: Numbers): void {
    while (this.stores.length <= problem) this.stores.push(new GrowingArray());
    this.stores[problem].append(cuts);
  }

  takeUnread(worker: number): CutUpdate {
    const added: Numbers[] = [];
    this.stores.forEach((store, problem) => {
      const mark = this.marks[worker]?.[problem] ?? 0;
      if (mark < store.length) added[problem] = store.from(mark).slice();
    });
    this.markRead(worker);
    return { method: this.method, added };
  }

  /** Views, which later cuts leave as they are. */
  all(): Numbers[] {
    return this.stores.map((store) => store.from(0));
  }

  private markRead(worker: number): void {
    this.marks[worker] = this.stores.map(({ length }) => length);
  }
}
