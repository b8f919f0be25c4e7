import * as z from 'zod';

const id = z.string().min(1);
const amount = z.number().min(0);
const count = z.int().min(1);
const series = z.union([amount, z.array(amount).min(1)]);
const probability = z.number().min(0).max(1).optional();
const byHydro = <T extends z.ZodType>(value: T) => z.record(z.string(), value);

const scenarioInflows = z.strictObject({
  kind: z.literal('scenarios'),
  seasons: z.array(z.array(z.strictObject({ probability, inflow: byHydro(z.number()) })).min(1)).min(1),
});

const parInflows = z.strictObject({
  kind: z.literal('par'),
  noise: z.enum(['additive', 'multiplicative']),
  initial: byHydro(z.array(z.number())),
  seasons: z
    .array(
      z.strictObject({
        mean: byHydro(z.number()),
        phi: byHydro(z.array(z.number())),
        openings: z.array(z.strictObject({ probability, noise: byHydro(z.number()) })).min(1),
      }),
    )
    .min(1),
});

/** Case format 1. Optional fields stay absent, so a case is saved as it was written. */
export const caseSchema = z.strictObject({
  format: z.literal(1),
  name: z.string(),
  notes: z.string().optional(),
  units: z.strictObject({ money: z.string(), power: z.string(), storage: z.string() }).partial().optional(),
  horizon: z.strictObject({
    stages: count,
    reportStages: count.optional(),
    firstSeason: count.optional(),
    hoursPerStage: z.number().positive().optional(),
    discountRate: amount.optional(),
    volumePerFlow: z.number().positive().optional(),
  }),
  buses: z
    .array(
      z.strictObject({
        id,
        demand: series.optional(),
        deficit: z.array(z.strictObject({ cost: amount, depth: amount.optional() })).optional(),
      }),
    )
    .min(1),
  lines: z
    .array(
      z.strictObject({
        id,
        from: id,
        to: id,
        capacity: amount,
        reverseCapacity: amount.optional(),
        reactance: z.number().positive().optional(),
      }),
    )
    .optional(),
  hydros: z
    .array(
      z.strictObject({
        id,
        bus: id,
        maxStorage: amount,
        minStorage: amount.optional(),
        initialStorage: amount,
        maxTurbine: amount,
        productivity: amount.optional(),
        downstream: id.optional(),
      }),
    )
    .optional(),
  thermals: z.array(
    z.strictObject({
      id,
      bus: id,
      fuel: z.string().optional(),
      cost: series,
      min: series.optional(),
      max: series,
      firstStage: z.boolean().optional(),
    }),
  ),
  inflows: z.discriminatedUnion('kind', [scenarioInflows, parInflows]).optional(),
  risk: z.strictObject({ lambda: z.number().min(0).max(1), alpha: z.number().positive().max(1) }).optional(),
});

export type Case = z.infer<typeof caseSchema>;
export type Series = z.infer<typeof series>;
export type Bus = Case['buses'][number];
export type Line = NonNullable<Case['lines']>[number];
export type Hydro = NonNullable<Case['hydros']>[number];
export type Thermal = Case['thermals'][number];
export type Inflows = NonNullable<Case['inflows']>;
export type ParInflows = z.infer<typeof parInflows>;
export type ScenarioInflows = z.infer<typeof scenarioInflows>;
export type Risk = NonNullable<Case['risk']>;
