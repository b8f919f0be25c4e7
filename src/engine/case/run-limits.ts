import { refuse, type Message } from '../basics/message';
import { inWords } from '../basics/wording';
import { openingCounts } from './openings';
import type { Case } from './schema';
import { cyclic, seasonOf } from './series';

/** Sizes that are each allowed can multiply past any use. Such a case still opens, but a run would never end, or fill the memory. */
export function checkRunSize({
  horizon,
  buses,
  lines = [],
  hydros = [],
  thermals,
  renewables = [],
  inflows,
}: Case): void {
  const blocks = horizon.blocks?.length ?? 1;
  const network = buses.length + lines.length + hydros.length;
  const dcLines = lines.filter(({ reactance }) => reactance !== undefined);
  const corridors = new Set(dcLines.map(({ from, to }) => JSON.stringify([from, to].sort()))).size;
  const counts = inflows ? openingCounts(inflows) : [1];
  let openings = 0;
  for (let stage = 0; stage < horizon.stages; stage++) openings += cyclic(counts, seasonOf(horizon, stage));

  const limits: [size: number, most: number, what: Message][] = [
    [blocks * buses.length, 20_000, { en: 'load blocks × buses', pt: 'patamares × barras' }],
    [
      blocks * (corridors - buses.length + 1),
      2000,
      { en: 'load blocks × loops of DC lines', pt: 'patamares × malhas de linhas CC' },
    ],
    [
      horizon.stages * blocks * (network + thermals.length + renewables.length),
      5_000_000,
      {
        en: 'stages × load blocks × buses, lines and plants',
        pt: 'estágios × patamares × barras, linhas e usinas',
      },
    ],
    [
      openings * blocks * network,
      50_000_000,
      {
        en: 'stages × openings × load blocks × buses, lines and hydros',
        pt: 'estágios × aberturas × patamares × barras, linhas e hidrelétricas',
      },
    ],
  ];
  for (const [size, most, what] of limits) {
    if (size <= most) continue;
    refuse(
      inWords((n) => ({
        en: `This case is too large to run: ${what.en} come to ${n(size)}, and the limit is ${n(most)}.`,
        pt: `Este caso é grande demais para executar: ${what.pt} somam ${n(size)}, e o limite é ${n(most)}.`,
      })),
    );
  }
}
