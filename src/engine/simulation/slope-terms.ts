import type { Dispatch } from '../model/dispatch';
import type { System } from '../model/system';

// By the envelope theorem, an optimal cost's slope in a price is the amount bought at it, and its slope in a limit
// is what that limit's dual says. So one run gives the slope in every number of its case.

/** An edit's two ends, and the one of them whose run is being read. */
export type Edit = Record<'own' | 'from' | 'to', System>;

/** One stage of one path, in its own money. */
export class Terms {
  cost = 0;
  /** The sizes of the terms that depend on the policy, whatever their signs. */
  size = 0;
  /** The same before any subtraction: a small margin between two large prices is as doubtful as they are. */
  stake = 0;

  add(amount: number, stake = amount): void {
    if (amount === 0) return;
    this.cost += amount;
    this.size += Math.abs(amount);
    this.stake += Math.abs(stake);
  }

  /** A term that no policy could change. */
  addCertain(amount: number): void {
    this.cost += amount;
  }
}

/** Adds the terms of one number that the edit changes, given what happened and the opening's index. */
export type StageTerms = (terms: Terms, dispatch: Dispatch, opening: number) => void;

/** Each item of either case: its place in the own case, and in the two ends. A place is -1 where it is absent. */
export function matchItems({ own, from, to }: Edit, list: 'thermals' | 'lines') {
  const places = [own, from, to].map(
    ({ source }) => new Map((source[list] ?? []).map(({ id }, at) => [id, at])),
  );
  return [...new Set([...places[1].keys(), ...places[2].keys()])].map((id) => {
    const [inOwn, inFrom, inTo] = places.map((byId) => byId.get(id) ?? -1);
    return { inOwn, inFrom, inTo };
  });
}
