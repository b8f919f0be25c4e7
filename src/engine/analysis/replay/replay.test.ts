import { describe, expect, it } from 'vitest';
import { highs, referenceCase, referenceOptima, study } from '../../../../test/support/engine';
import { BUNDLED_CASES } from '../../case/bundled';
import { treePath } from '../../inflow/paths';
import { System } from '../../model/system';
import { treeSize } from '../../case/tree-size';
import { PRESETS } from '../../results/settings';
import { driestWindow, notableWindows } from './notable';
import { replay } from './replay';
import { expectedInflowPower, recordWindows } from './windows';

const { example } = BUNDLED_CASES;
const recordOf = (...series) => ({ firstYear: 2000, series: series.map((values) => ({ name: '', values })) });
const counting = (months, from = 0) => Array.from({ length: months }, (_, month) => from + month);

async function replayed(theCase, record, policy) {
  const { policies } = await study(theCase);
  const cuts = policies[policy === 'consistent' ? policy : 'planning'];
  const { windows } = recordWindows(theCase, record);
  return replay(highs, { policy, cuts, settings: PRESETS.quick, windows });
}

describe('windows of a record', () => {
  const season = {
    mean: { H: 1, K: 1 },
    phi: { H: [0.5, 0.1], K: [0.5] },
    openings: [{ noise: { H: 0, K: 0 } }],
  };
  const lagged = {
    ...example,
    horizon: { stages: 20, reportStages: 14, firstSeason: 2 },
    hydros: [example.hydros[0], { ...example.hydros[0], id: 'K' }],
    inflows: { kind: 'par', noise: 'additive', initial: { H: [1, 1], K: [1] }, seasons: [season] },
  };

  it('start in the first season, last the reported stages, and take their lags from the record', () => {
    const { windows, withoutLags } = recordWindows(lagged, recordOf(counting(48), counting(48, 100)));
    expect(withoutLags).toEqual([2000]);
    expect(windows.map(({ firstYear, lastYear }) => [firstYear, lastYear])).toEqual([
      [2001, 2002],
      [2002, 2003],
    ]);
    expect([...windows[0].initialLags]).toEqual([12, 11, 112]);
    expect([...windows[0].inflows]).toEqual(counting(14, 13).flatMap((month) => [month, 100 + month]));
  });

  it('are left out and named where an inflow or a lag is missing', () => {
    // January 2003 is in the window of 2002, and is a lag of the next.
    const { windows, withHoles } = recordWindows(lagged, recordOf(counting(72), counting(72).with(36, null)));
    expect(withHoles).toEqual([2002, 2003]);
    expect(windows.map(({ firstYear }) => firstYear)).toEqual([2001, 2004]);
  });

  it('are weeks in a weekly record, and may take their lags from before the chosen years', () => {
    const weekly = { ...recordOf(counting(208), counting(208)), period: 'week' };
    const theCase = { ...lagged, horizon: { stages: 52, hoursPerStage: 168 } };
    const { windows, withoutLags } = recordWindows(theCase, weekly, { from: 2001, to: 2002 });
    expect(withoutLags).toEqual([]);
    expect(
      windows.map(({ firstYear, lastYear, initialLags }) => [firstYear, lastYear, initialLags[0]]),
    ).toEqual([
      [2001, 2001, 51],
      [2002, 2002, 103],
    ]);
  });

  it('are none in a record that is too short', () => {
    expect(recordWindows(lagged, recordOf(counting(12), counting(12))).windows).toEqual([]);
  });

  it('are ranked by the energy that they bring', () => {
    const hydros = [lagged.hydros[0], { ...lagged.hydros[1], productivity: 10 }];
    const byYear = (flows) => flows.flatMap((flow) => Array(12).fill(flow));
    const record = recordOf(byYear([0, 1, 5]), byYear([0, 2, 1]));
    const { windows } = recordWindows({ ...lagged, hydros, horizon: { stages: 1 } }, record);
    expect(windows.map(({ inflowPower }) => inflowPower)).toEqual([21, 15]);
    expect(driestWindow(windows)).toBe(1);
  });
});

describe('a replay', () => {
  const inflows = [100, 50, 30];
  const wholeTree = inflows.flatMap((a) =>
    inflows.flatMap((b) => inflows.flatMap((c) => [a, b, c, ...Array(9).fill(0)])),
  );

  it.each([
    ['planning', 34400],
    ['inconsistent', 43600],
    ['consistent', 41000],
  ])(
    'of a record that holds each path of the example once gives the %s policy’s exact cost',
    async (policy, total) => {
      const { simulation } = await replayed(example, recordOf(wholeTree), policy);
      expect(simulation.cost.mean).toBeCloseTo(total / 27, 4);
    },
  );

  it('of a PAR(2) case’s own paths, each after its lags, meets the reference optimum', async () => {
    const theCase = referenceCase('par2-additive');
    const { hydros, horizon, inflows: par } = theCase;
    const model = new System(theCase).inflows;
    const paths = counting(treeSize(theCase)).map((path) => treePath(model, path));
    const start = 12 + (horizon.firstSeason ?? 1) - 1;
    // Each path has two years to itself. The holes keep any other window out.
    const series = hydros.map(({ id }, hydro) =>
      paths.flatMap((path) => {
        const own = counting(horizon.stages).map((stage) => path.inflows[stage * hydros.length + hydro]);
        const months = [...par.initial[id].toReversed(), ...own];
        return Array(24)
          .fill(null)
          .toSpliced(start - par.initial[id].length, months.length, ...months);
      }),
    );
    const { simulation } = await replayed(theCase, recordOf(...series), 'planning');
    const weighted = (values) => paths.reduce((sum, { weight }, path) => sum + weight * values[path], 0);
    expect(weighted(simulation.pathCosts) / referenceOptima['par2-additive'].hazardDecision).toBeCloseTo(
      1,
      6,
    );

    const { windows } = recordWindows(theCase, recordOf(...series));
    expect(expectedInflowPower(theCase)).toBeCloseTo(
      weighted(windows.map(({ inflowPower }) => inflowPower)),
      8,
    );
  });

  it('tells the dearest windows and those with a deficit from the driest', async () => {
    // With 60 MW of plant, a stage that has under 40 of water sheds load. A flood mostly spills.
    const theCase = {
      ...example,
      buses: [{ ...example.buses[0], deficit: [{ cost: 1000 }] }],
      hydros: [{ ...example.hydros[0], initialStorage: 0 }],
      thermals: [{ id: 'G', bus: example.buses[0].id, cost: 10, max: 60 }],
    };
    const years = [
      [100, 100, 100],
      [45, 45, 45],
      [0, 0, 900],
      [100, 100, 90],
      [30, 100, 100],
      [100, 100, 100],
    ];
    const record = recordOf(years.flatMap((flows) => [...flows, ...Array(9).fill(0)]));
    const replay = await replayed(theCase, record, 'planning');
    const notable = notableWindows(recordWindows(theCase, record).windows, replay);
    expect(notable).toEqual({ driest: 1, dearest: [2, 4, 1], withDeficit: [2, 4] });
    expect(replay.storedEnergy[2].at(-1)).toEqual([0, 0, 150]);
  });

  it('meets inflows that the model never drew, and stops after the reported stages', async () => {
    const theCase = { ...example, horizon: { stages: 3, reportStages: 2 } };
    const record = recordOf([...Array(12).fill(200), ...Array(12).fill(0)]);
    const { simulation, traces } = await replayed(theCase, record, 'planning');
    const [hydro, storage] = ['hydro', 'storage'].map((quantity) => traces[1][quantity].at(-1));
    // With no rain, the 100 m³ at the start are all there is. G1 gives 40 MWh of the 200, and G2 the rest.
    expect(hydro[0] + hydro[1] + storage[1]).toBeCloseTo(100, 3);
    expect(simulation.pathCosts[1]).toBeCloseTo(40 * 20 + (160 - hydro[0] - hydro[1]) * 100, 2);
    expect(simulation.pathCosts[0]).toBe(0);
    expect(traces[0].storage.at(-1)).toEqual([150, 150]);
    expect(simulation.warnings).toEqual([]);
  });
});
