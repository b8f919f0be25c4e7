import { expect, test } from 'vitest';
import { study } from '../../../test/support/engine';
import { BUNDLED_CASES } from './bundled';
import { checkRunSize } from './run-limits';
import { parseCase } from './validate';

const many = (length, make) => Array.from({ length }, (_, index) => make(index));

function caseOf({ stages = 3, openings = 2, blocks = 1, buses = 1, lines = 0, hydros = 1, thermals = 1 }) {
  const rivers = many(hydros, (hydro) => `H${hydro}`);
  return parseCase({
    ...BUNDLED_CASES.example,
    horizon: { stages, blocks: many(blocks, (block) => ({ id: `K${block}`, share: 1 / blocks })) },
    buses: many(buses, (bus) => ({ id: `B${bus}`, demand: 50 })),
    lines: many(lines, (line) => {
      const [from, to] = [line, line + 1 + Math.floor(line / buses)].map((bus) => `B${bus % buses}`);
      return { id: `L${line}`, from, to, capacity: 60, reactance: 1 };
    }),
    hydros: rivers.map((id) => ({ id, bus: 'B0', maxStorage: 100, initialStorage: 50, maxTurbine: 50 })),
    thermals: many(thermals, (plant) => ({ id: `T${plant}`, bus: 'B0', cost: 10, max: 100 })),
    inflows: {
      kind: 'scenarios',
      seasons: [many(openings, (flow) => ({ inflow: Object.fromEntries(rivers.map((id) => [id, flow])) }))],
    },
  });
}

test.each([
  [
    { stages: 10_000, openings: 10_000 },
    /stages × openings .* come to 200,000,000, and the limit is 50,000,000/,
  ],
  [{ blocks: 200, buses: 1000 }, /load blocks × buses come to 200,000/],
  [{ buses: 1000, lines: 5000 }, /loops of DC lines come to 4,001/],
  [{ stages: 10_000, thermals: 10_000 }, /buses, lines and plants come to/],
])('a valid case of %o is refused a run', async (sizes, message) => {
  await expect(study(caseOf(sizes))).rejects.toThrow(message);
});

test('a large national system is well within the limits', () => {
  const sizes = { stages: 120, openings: 50, blocks: 5, buses: 300, lines: 500, hydros: 170, thermals: 300 };
  expect(() => checkRunSize(caseOf(sizes))).not.toThrow();
});
