import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { GALLERY_CASES } from '../../../engine/case/gallery';
import { parseCase } from '../../../engine/case/validate';
import { layOut, widthOf } from './layout';
import { isFull, partsOf } from './parts';

const reference = (name: string) =>
  parseCase(JSON.parse(readFileSync(`test/reference/${name}.json`, 'utf8')));

test('a cascade is drawn down the river, whatever the order of its file', () => {
  const cascade = reference('cascade');
  const [parts] = partsOf({ ...cascade, hydros: cascade.hydros?.toReversed() }, 0, {
    turbined: [1, 10, 3],
  }).regions;
  expect(parts.slice(0, 3)).toMatchObject([
    { name: 'H1', output: 3 },
    { name: 'H2', output: 12 },
    { name: 'H3', output: 0.8 },
  ]);
});

test('possible rain follows the forecast, and wind and demand span their openings', () => {
  // The first stage is the second season, and the inflow before it was 74.4.
  const forecast = 62.9 + 0.34 * (74.4 - 61.4);
  const [parts] = partsOf(reference('wind-and-demand'), 0, {}).regions;
  const close = (...values: number[]) => values.map((value): unknown => expect.closeTo(value, 9));
  const [dry, usual, wet] = close(0.38 * forecast, forecast, 1.5 * forecast);
  expect(parts[0]).toMatchObject({
    rain: [
      { amount: dry, chance: 0.2 },
      { amount: usual, chance: 0.5 },
      { amount: wet, chance: 0.3 },
    ],
  });
  expect(parts[1]).toMatchObject({ size: close(0.5 * 21.92, 1.77 * 21.92) });
  expect(parts.at(-1)).toMatchObject({ demand: close(0.83 * 150.9, 1.23 * 150.9) });
});

test('rain that differs by stage is drawn by stage, or else as a range', () => {
  const { risk } = GALLERY_CASES;
  const reservoirOver = (stages: number) =>
    partsOf({ ...risk, horizon: { stages } }, undefined, {}).regions[0][0];
  expect(reservoirOver(2)).toMatchObject({
    rain: [
      { stage: 0, amount: 50, chance: undefined },
      { stage: 1, amount: 0, chance: 0.1 },
      { stage: 1, amount: 100, chance: 0.9 },
    ],
  });
  expect(reservoirOver(3)).toMatchObject({ rain: [{ amount: 0 }, { amount: 100 }], rainIsSpan: true });
});

test('what is not known yet is not drawn as zero, nor a later level as the first', () => {
  const [parts] = partsOf(reference('cascade'), 2, { thermals: [0, NaN] }).regions;
  expect(parts.slice(2, 6)).toMatchObject([
    { level: undefined },
    { output: 0 },
    { output: undefined },
    { output: undefined },
  ]);
});

test('a line is full by its capacity in the direction of its flow', () => {
  const { links } = partsOf(reference('transport-lines'), 0, { flows: [5.8, -5.8, -3.2] });
  expect(links.map(isFull)).toEqual([false, true, true]);
  expect(links[2]).toMatchObject({ names: ['A', 'C'], flow: 3.2 });
});

test.each([18, 22, 40, 70])(
  'at %i rem every part has room, and lines that meet have their own lanes',
  (width) => {
    const system = partsOf(reference('everything'), undefined, {});
    const { regions, routes, place } = layOut(system, width);
    expect(regions.map((rows) => rows.flat())).toEqual(system.regions);
    expect(place).toBeGreaterThan(4.5);
    for (const row of regions.flat()) {
      expect(row.reduce((sum, part) => sum + widthOf(part) * place, 0)).toBeLessThan(width);
    }
    expect(routes.map(({ link, lane }) => [...link.names, lane].join())).toEqual(['A,B,0', 'B,C,0', 'A,C,1']);
  },
);

test('a plant’s price includes its carbon, and a spill’s own route is named', () => {
  const { cascade } = GALLERY_CASES;
  const [parts] = partsOf(
    {
      ...cascade,
      carbonPrice: 30,
      thermals: cascade.thermals.map((plant) => ({ ...plant, emissions: 0.5 })),
      hydros: cascade.hydros.with(0, { ...cascade.hydros[0], spillTo: null }),
    },
    0,
    {},
  ).regions;
  expect(parts.slice(0, 3)).toMatchObject([{ spillTo: null }, { spillTo: undefined }, { price: [35, 35] }]);
});
