import { GrowingArray, type Numbers } from '../lp/growing-array';
import type { Method } from '../model/method';
import type { CutUpdate } from '../results/policy';
import { joinArrays } from '../basics/typed-arrays';

/** Names the copy of the cuts that a worker simulates with, and that a training's only lane trains. */
export const copyInWorker = (worker: number) => `worker ${worker}`;

/** A policy's cuts in the order they were found. Each copy in a worker is sent only what it lacks. */
export class CutLog {
  /** One for each stage problem. */
  private readonly stores: GrowingArray[] = [];
  /** How far each reader has got in each store, and what it skipped to get past its own cuts. */
  private readonly readers = new Map<string, { marks: number[]; skipped: Numbers[] }>();

  /** `name` tells the policy from the others of its run. */
  constructor(
    private readonly name: string,
    readonly method: Method,
  ) {}

  /** `cuts` holds each stage problem's. `author` is the reader that already has them. */
  append(cuts: Numbers[], author?: string): void {
    const skipped = author === undefined ? [] : this.unreadBy(author);
    cuts.forEach((added, problem) => this.appendTo(problem, added));
    if (author !== undefined) this.markRead(author, skipped);
  }

  appendTo(problem: number, cuts: Numbers): void {
    while (this.stores.length <= problem) this.stores.push(new GrowingArray());
    this.stores[problem].append(cuts);
  }

  /** The numbers in one stage problem's cuts. */
  lengthOf(problem: number): number {
    return this.stores.at(problem)?.length ?? 0;
  }

  /** What a reader has not yet been given. */
  takeUnread(reader: string): CutUpdate {
    const added = this.unreadBy(reader);
    this.markRead(reader, []);
    return { copy: `${this.name}, ${reader}`, method: this.method, added };
  }

  all(): Numbers[] {
    // A store is never overwritten, so one with no spare room can be shared.
    return this.stores.map(({ data, length }) => (data.length === length ? data : data.slice(0, length)));
  }

  private unreadBy(reader: string): Numbers[] {
    const { marks = [], skipped = [] } = this.readers.get(reader) ?? {};
    const unread: Numbers[] = [];
    this.stores.forEach((store, problem) => {
      const mark = marks[problem] ?? 0;
      if (skipped[problem]) unread[problem] = joinArrays([skipped[problem], store.from(mark)]);
      else if (mark < store.length) unread[problem] = store.from(mark).slice();
    });
    return unread;
  }

  private markRead(reader: string, skipped: Numbers[]): void {
    this.readers.set(reader, { marks: this.stores.map(({ length }) => length), skipped });
  }
}
