import type { ComponentType } from 'react';
import { Blocks, Renewables, Shortfalls } from './OptionalParts';
import { Earnings } from './Earnings';
import type { PartProps } from './figures';
import { Generation } from './Generation';
import { Payments } from './Payments';
import { Plants } from './Plants';
import { Reservoirs } from './Reservoirs';
import type { text } from './text';

export type PartName = keyof typeof text.en.parts;

/** The parts that a result has, in order. */
export function partsOf({ breakdown, simulation }: PartProps) {
  const parts: [PartName, ComponentType<PartProps>, has: unknown][] = [
    ['generation', Generation, true],
    ['costs', Payments, true],
    ['plants', Plants, breakdown.plants.length],
    ['earnings', Earnings, breakdown.earnings],
    ['reservoirs', Reservoirs, breakdown.reservoirs.length],
    ['renewables', Renewables, simulation.renewables],
    ['blocks', Blocks, simulation.blockPrices],
    ['shortfalls', Shortfalls, simulation.outflowShortfalls ?? simulation.finalShortfalls],
  ];
  return parts.flatMap(([name, Part, has]) => (has ? { name, Part } : []));
}
