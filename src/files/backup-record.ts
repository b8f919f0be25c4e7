import * as z from 'zod';
import type { Problem } from '../engine/basics';
import { CASE_LIMITS } from '../engine/case';
import { HIGHEST_ORDER, lastYear, seasonCount } from '../engine/fit';

/** The inflow record as a backup holds it, with what the user chose of it. */
export const recordSchema = z.strictObject({
  firstYear: z.int().min(1).max(9999),
  period: z.enum(['week', 'day']).optional(),
  series: z.array(z.strictObject({ name: z.string(), values: z.array(z.number().nullable()).min(1) })).min(1),
  files: z.array(z.strictObject({ name: z.string(), layout: z.enum(['years', 'wide', 'long']) })),
  notes: z.array(z.strictObject({ en: z.string(), pt: z.string() })),
  years: z.strictObject({ from: z.int().optional(), to: z.int().optional() }),
  matches: z.array(
    z.strictObject({
      hydro: z.string(),
      series: z.string().nullable().optional(),
      plus: z.array(z.string()).optional(),
      factor: z.number().min(0).max(CASE_LIMITS.magnitude),
    }),
  ),
  fitOptions: z.strictObject({
    model: z.enum(['par', 'scenarios']),
    order: z.literal(['auto', ...Array.from({ length: HIGHEST_ORDER }, (_, index) => index + 1)]),
    noise: z.enum(['multiplicative', 'additive']),
    start: z.enum(['record', 'mean']),
  }),
});

export type BackedUpRecord = z.infer<typeof recordSchema>;

/** What the schema can't see. The paths start at the backup's `record`. */
export function* recordProblems(record: BackedUpRecord): Generator<Problem> {
  const { firstYear, series, years } = record;
  const names = new Set<string>();
  for (const [index, { name, values }] of series.entries()) {
    if (values.length % seasonCount(record) !== 0 || values.length !== series[0].values.length) {
      yield {
        path: ['record', 'series', index, 'values'],
        message: {
          en: 'must cover whole years, the same in every series, with null for a missing value',
          pt: 'deve cobrir anos inteiros, os mesmos em todas as séries, com null no valor que faltar',
        },
      };
      return;
    }
    if (names.has(name)) {
      yield {
        path: ['record', 'series', index, 'name'],
        message: { en: 'another series has the same name', pt: 'outra série tem o mesmo nome' },
      };
    }
    names.add(name);
  }
  const last = lastYear(record);
  const { from = firstYear, to = last } = years;
  if (firstYear <= from && from <= to && to <= last) return;
  yield {
    path: ['record', 'years'],
    message: {
      en: `must run forward, within ${firstYear} to ${last}`,
      pt: `devem estar em ordem, entre ${firstYear} e ${last}`,
    },
  };
}
