import { describe, expect, it } from 'vitest';
import { BUNDLED_CASES, findProblems, seriesAt } from '../engine/case';
import { BRAZIL_SCENARIOS } from './brazil-scenarios';

describe('the scenarios on Brazil', () => {
  const { brazil, example } = BUNDLED_CASES;
  const { northeastWind, loadBlocks, lineOutage } = BRAZIL_SCENARIOS;

  it('each apply once, alone or together, and leave the bundled case as it is', () => {
    const original = structuredClone(brazil);
    let all = brazil;
    for (const scenario of Object.values(BRAZIL_SCENARIOS)) {
      expect([scenario.fits(all), scenario.fits(scenario.apply(brazil))]).toEqual([true, false]);
      all = scenario.apply(all);
      expect(findProblems(all)).toEqual([]);
    }
    expect([all.renewables.length, all.horizon.blocks.length]).toEqual([1, 3]);
    expect(brazil).toEqual(original);
    expect(northeastWind.fits(example)).toBe(false);
  });

  it('the wind varies by 20% about its mean, and is strongest when the Northeast is driest', () => {
    for (const { openings } of northeastWind.apply(brazil).inflows.seasons) {
      const winds = openings
        .toSorted((a, b) => a.noise.NE - b.noise.NE)
        .map((one) => one.renewableFactor['NE wind']);
      expect([winds[0], winds.at(-1)]).toEqual([1.2, 0.8]);
      expect(winds.reduce((sum, wind) => sum + wind) / winds.length).toBeCloseTo(1, 4);
    }
  });

  it('the load blocks keep the energy', () => {
    const { horizon, buses } = loadBlocks.apply(brazil);
    expect(
      horizon.blocks.reduce((sum, { share }, block) => sum + share * buses[0].blockFactors[block], 0),
    ).toBeCloseTo(1, 12);
  });

  it('the line is out in stages 13 to 18 alone', () => {
    const { horizon, lines } = lineOutage.apply(brazil);
    const out = [...Array(horizon.stages).keys()].filter(
      (stage) => seriesAt(lines[8].capacity, horizon, stage) === 0,
    );
    expect(out).toEqual([12, 13, 14, 15, 16, 17]);
  });
});
