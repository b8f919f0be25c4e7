import { clamp } from '../basics/numbers';
import { isSame } from '../basics/is-same';
import { thermalOutputs, type Dispatch } from '../model/dispatch';
import { plantOffers } from '../model/markets';
import type { System } from '../model/system';
import { matchItems, type Edit, type StageTerms } from './slope-terms';

/** Two prices within this share are one, as along a line that has room. */
const SAME_PRICE = 1e-7;

/** The slopes of a stage in the numbers of its plants, buses and lines. An item that one end lacks has limits of zero there. */
export function marketTerms(edit: Edit, stage: number): StageTerms[] {
  const blocks = [...edit.own.blocks(stage).keys()];
  return [
    ...plantPriceTerms(edit, stage),
    ...blocks.flatMap((block) => {
      const place = placeOf(edit.own, stage, block);
      return [plantLimitTerms, demandTerms, windTerms, lineTerms].flatMap((termsOf) => termsOf(edit, place));
    }),
  ];
}

/** A load block, and how to read its prices. They are for one unit of power over all of its hours. */
function placeOf(system: System, stage: number, block: number) {
  const hours = system.hoursPerStage * system.blocks(stage)[block].share;
  const spotAt = (bus: number) => (dispatch: Dispatch) =>
    hours * dispatch.marginalPrices[block * system.busCount + bus];
  /** For power that is known `lead` stages ahead. A good commitment sits on a kink, where the spot price is no slope. */
  function foreseenAt(bus: number, lead?: number) {
    const commitment = system
      .commitments(stage)
      .find((one) => one.block === block && one.bus === bus && one.lead === (lead ?? one.lead));
    return commitment
      ? (dispatch: Dispatch) => hours * dispatch.commitmentPrices[commitment.group]
      : spotAt(bus);
  }
  return { stage, block, hours, spotAt, foreseenAt };
}

type Place = ReturnType<typeof placeOf>;

function plantPriceTerms(edit: Edit, stage: number): StageTerms[] {
  const [own, from, to] = [edit.own, edit.from, edit.to].map((system) => plantOffers(system, stage));
  const rises = matchItems(edit, 'thermals')
    .filter(({ inFrom, inTo }) => inFrom >= 0 && inTo >= 0 && to[inTo].price !== from[inFrom].price)
    .map(({ inOwn, inFrom, inTo }) => ({ plant: inOwn, rise: to[inTo].price - from[inFrom].price }));
  const addTo: StageTerms = (terms, dispatch) => {
    const outputs = thermalOutputs(edit.own, stage, dispatch);
    for (const { plant, rise } of rises) {
      terms.addCertain(rise * own[plant].min);
      terms.add(rise * (outputs[plant] - own[plant].min));
    }
  };
  return rises.length > 0 ? [addTo] : [];
}

function plantLimitTerms(edit: Edit, { stage, hours, foreseenAt }: Place): StageTerms[] {
  const share = hours / edit.own.hoursPerStage;
  const [own, from, to] = [edit.own, edit.from, edit.to].map((system) =>
    plantOffers(system, stage, share).map((offer) => ({ ...offer, bus: system.thermalBuses[offer.thermal] })),
  );
  return matchItems(edit, 'thermals').flatMap(({ inOwn, inFrom, inTo }): StageTerms[] => {
    const [moreMin, moreMax] = (['min', 'max'] as const).map(
      (limit) => (to[inTo]?.[limit] ?? 0) - (from[inFrom]?.[limit] ?? 0),
    );
    if (moreMin === 0 && moreMax === 0) return [];
    const { price, bus, lead } = own[inOwn] ?? from[inFrom] ?? to[inTo];
    const priceOf = foreseenAt(bus, lead);
    return [
      (terms, dispatch) => {
        const paid = priceOf(dispatch);
        terms.addCertain(price * moreMin);
        terms.add(-paid * moreMin);
        terms.add(Math.min(0, price - paid) * (moreMax - moreMin), paid * (moreMax - moreMin));
      },
    ];
  });
}

/** What an amount of power grows by in each opening, and in their mean. Undefined if it never does. */
function growthOf({ from, to }: Edit, stage: number, read: (system: System, opening: number) => number) {
  const { openings } = from.inflows.stages[stage];
  const byOpening = openings.map((_, opening) => read(to, opening) - read(from, opening));
  const mean = byOpening.reduce((sum, growth, opening) => sum + openings[opening].probability * growth, 0);
  return byOpening.some(Boolean) ? { byOpening, mean } : undefined;
}

function demandTerms(edit: Edit, { stage, block, hours, spotAt, foreseenAt }: Place): StageTerms[] {
  const { own, from, to } = edit;
  return own.source.buses.flatMap((_, bus): StageTerms[] => {
    const demandOf = (system: System, opening: number) =>
      system.blocks(stage)[block].markets[bus].demand *
      system.inflows.stages[stage].openings[opening].demandFactors[bus];
    const growth = growthOf(edit, stage, demandOf);
    const [ownTiers, before, after] = [own, from, to].map(({ source }) => source.buses[bus].deficit ?? []);
    if (!growth && isSame(before, after)) return [];
    const tiers = (before.length > after.length ? before : after)
      .map((either, tier) => {
        const [mine, old, now] = [ownTiers, before, after].map((all) => ({
          depth: 1,
          ...(all[tier] ?? { ...either, depth: 0 }),
        }));
        return { ...mine, old, now };
      })
      .sort((a, b) => a.cost - b.cost);
    const [spotOf, foreseenOf] = [spotAt(bus), foreseenAt(bus)];
    return [
      (terms, dispatch, opening) => {
        const spot = spotOf(dispatch);
        if (growth)
          terms.add(foreseenOf(dispatch) * growth.mean + spot * (growth.byOpening[opening] - growth.mean));
        let unserved = dispatch.blockUnserved[block * own.busCount + bus];
        // A tier is a plant whose limit is a share of the demand.
        for (const { cost, depth, old, now } of tiers) {
          const cut = clamp(unserved, 0, depth * demandOf(own, opening));
          const room = now.depth * demandOf(to, opening) - old.depth * demandOf(from, opening);
          terms.add(hours * (now.cost - old.cost) * cut + Math.min(0, hours * cost - spot) * room);
          unserved -= cut;
        }
      },
    ];
  });
}

function windTerms(edit: Edit, { stage, block, spotAt, foreseenAt }: Place): StageTerms[] {
  return edit.own.source.buses.flatMap((_, bus): StageTerms[] => {
    const growth = growthOf(edit, stage, (system, opening) => {
      const { renewableFactors } = system.inflows.stages[stage].openings[opening];
      const { renewables } = system.blocks(stage)[block].markets[bus];
      return renewables.reduce(
        (sum, { renewable, available }) => sum + available * renewableFactors[renewable],
        0,
      );
    });
    if (!growth) return [];
    const [spotOf, foreseenOf] = [spotAt(bus), foreseenAt(bus)];
    return [
      (terms, dispatch, opening) => {
        const spot = spotOf(dispatch);
        terms.add(
          (spot - foreseenOf(dispatch)) * growth.mean - Math.max(0, spot) * growth.byOpening[opening],
        );
      },
    ];
  });
}

function lineTerms(edit: Edit, { stage, block, hours, spotAt }: Place): StageTerms[] {
  const [own, from, to] = [edit.own, edit.from, edit.to].map((system) => system.lines(stage));
  return matchItems(edit, 'lines').flatMap(({ inOwn, inFrom, inTo }): StageTerms[] => {
    const line = own[inOwn] ?? from[inFrom] ?? to[inTo];
    const [old, now] = [from[inFrom], to[inTo]].map(
      (one) => one ?? { ...line, capacity: 0, reverseCapacity: 0 },
    );
    if (isSame(old, now)) return [];
    const at = block * own.length + inOwn;
    const [atStart, atEnd] = [spotAt(line.from), spotAt(line.to)];
    const savingOf = (dispatch: Dispatch) => {
      if (inOwn >= 0) return hours * dispatch.congestion[at];
      const gain = atEnd(dispatch) - atStart(dispatch);
      return Math.sign(gain) * Math.max(0, Math.abs(gain) - hours * line.cost);
    };
    return [
      (terms, dispatch) => {
        const saving = savingOf(dispatch);
        const more = saving > 0 ? now.capacity - old.capacity : now.reverseCapacity - old.reverseCapacity;
        const dearer = Math.max(Math.abs(saving), atStart(dispatch), atEnd(dispatch));
        if (Math.abs(saving) > SAME_PRICE * dearer) terms.add(-Math.abs(saving) * more, dearer * more);
        if (inOwn >= 0) terms.add(hours * (now.cost - old.cost) * Math.abs(dispatch.blockFlows[at]));
      },
    ];
  });
}
