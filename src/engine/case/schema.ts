import * as z from 'zod';
import { CASE_LIMITS as LIMITS } from './limits';

export const CASE_FORMAT = 1;

const label = z.string().max(LIMITS.labelLength);
const id = label.min(1);
const signed = z.number().min(-LIMITS.magnitude).max(LIMITS.magnitude);
const amount = z.number().min(0).max(LIMITS.magnitude);
const positive = z.number().positive().max(LIMITS.magnitude);
const share = z.number().min(0).max(1);
const stageCount = z.int().min(1).max(LIMITS.stages);
const bySeason = <T extends z.ZodType>(entry: T) => z.array(entry).min(1).max(LIMITS.stages);
const plainForms = [amount, bySeason(amount), z.strictObject({ byStage: bySeason(amount) })] as const;
const plainSeries = z.union(plainForms).meta({
  id: 'plainSeries',
  description:
    'A number, a list that repeats by season, or {"byStage": [...]}: from stage 1, and the last entry holds from then on.',
});
const stage = z.int().min(1).max(LIMITS.magnitude);
const growth = z.strictObject({
  rate: z.number().min(-1).max(LIMITS.magnitude).describe('Of each step: 0.03 is 3%.'),
  every: stageCount.describe('The stages from one step to the next.'),
});
const spell = z.strictObject({
  from: stage.describe('The first stage, from 1.'),
  to: stage.optional().describe('The last stage. Default: it never ends.'),
  value: amount,
});
const ruledSeries = z.strictObject({
  base: plainSeries,
  growth: growth.optional().describe('Compounds on the base, which holds for the first `every` stages.'),
  spells: z
    .array(spell)
    .max(LIMITS.spells)
    .optional()
    .describe('Each replaces the value in its stages. Where they overlap, the last one holds.'),
});
const series = z
  .union([...plainForms, ruledSeries])
  .meta({ id: 'series', description: 'A plain series, or one as the `base` of `growth` and `spells`.' });
const blockFactors = z.array(series).min(1).max(LIMITS.blocks).optional();
const probability = share.optional().describe('Openings without one share equally what the others leave.');
const openings = <T extends z.ZodType>(opening: T) => z.array(opening).min(1).max(LIMITS.openings);
const byHydro = <T extends z.ZodType>(value: T) => z.record(z.string(), value);

const factors = z.record(z.string(), amount).optional();
const openingFactors = {
  renewableFactor: factors.describe('Multiplies the power available, by renewable. Default: 1.'),
  demandFactor: factors.describe('Multiplies the demand, by bus. Default: 1.'),
};

/** What an inflow model holds for one hydro: a number, or one number per lag. */
export const hydroEntrySchemas = { number: signed, lags: z.array(signed).max(LIMITS.lags) };

/** What an opening holds for one renewable or bus. */
export const factorSchema = amount;

const block = z.strictObject({ id, share: series.describe('Of the stage’s hours. The shares add up to 1.') });

const horizon = z.strictObject({
  stages: stageCount.describe('Number of stages.'),
  reportStages: stageCount
    .optional()
    .describe('The first stages, which costs and charts cover. Default: all.'),
  firstSeason: stageCount.optional().describe('The season of stage 1, from 1. Default: 1.'),
  firstYear: z.int().min(1).max(LIMITS.year).optional().describe('The calendar year of stage 1. A label.'),
  hoursPerStage: positive.optional().describe('Turns power into energy. Default: 1.'),
  discountRate: amount.optional().describe('Per stage: 0.005 is 0.5%. Default: 0.'),
  volumePerFlow: positive.optional().describe('Storage filled by one unit of flow in one stage. Default: 1.'),
  blocks: z.array(block).min(1).max(LIMITS.blocks).optional().describe('Load blocks. Default: one.'),
});

const deficitTier = z.strictObject({
  cost: amount.describe('Per unit of energy not served.'),
  depth: share.optional().describe('The share of the demand that this tier can cut. Default: 1.'),
});

const bus = z.strictObject({
  id,
  demand: series.optional().describe('Power. Default: 0.'),
  blockFactors: blockFactors.describe('Multiplies the demand in each load block. Default: 1.'),
  deficit: z.array(deficitTier).max(LIMITS.deficitTiers).optional().describe('Tiers of load shedding.'),
});

const line = z.strictObject({
  id,
  from: id.describe('The id of a bus.'),
  to: id.describe('The id of another bus.'),
  capacity: series.describe('The most power sent from `from` to `to`.'),
  reverseCapacity: series.optional().describe('The most power sent back. Default: `capacity`.'),
  reactance: positive.optional().describe('For DC power flow. Without it the line is a transport link.'),
  cost: amount.optional().describe('Per unit of energy carried, either way. Default: 0.'),
});

const hydro = z.strictObject({
  id,
  bus: id.describe('The id of the bus that it feeds.'),
  maxStorage: series.describe('At the end of each stage.'),
  minStorage: series.optional().describe('At the end of each stage. Default: 0.'),
  initialStorage: amount.describe('Storage at the start of stage 1.'),
  maxTurbine: series.describe('The most flow through the turbines.'),
  productivity: amount.optional().describe('Power per unit of turbined flow. Default: 1.'),
  downstream: id.optional().describe('The id of the hydro that receives its turbined water.'),
  spillTo: id
    .nullable()
    .optional()
    .describe(
      'The id of the hydro that receives its spill; null if it leaves the system. Default: `downstream`.',
    ),
  spillCost: amount.optional().describe('Per unit of spilled flow, per hour. Default: 0.'),
  minOutflow: series.optional().describe('The least mean turbined flow plus spill in a stage. Default: 0.'),
  shortfallCost: amount
    .optional()
    .describe('Per unit of flow short of `minOutflow`, per hour. Default: a last-resort slack.'),
  finalTarget: z
    .strictObject({ storage: amount, cost: amount })
    .optional()
    .describe('Each unit of storage short of `storage` after the last stage costs `cost`.'),
});

const thermal = z.strictObject({
  id,
  bus: id.describe('The id of the bus that it feeds.'),
  fuel: label.optional().describe('Groups plants in the what-if controls.'),
  cost: series.describe('Per unit of energy.'),
  emissions: amount.optional().describe('Tonnes per unit of energy. Default: 0.'),
  min: series.optional().describe('Must-run power. Default: 0.'),
  max: series.describe('Capacity.'),
  firstStage: z
    .boolean()
    .optional()
    .describe('A slow plant, dispatched before the inflow is known. Default: false.'),
  leadStages: z
    .int()
    .min(1)
    .max(LIMITS.leadStages)
    .optional()
    .describe('The stages of notice that a slow plant needs. Default: 1.'),
});

const renewable = z.strictObject({
  id,
  bus: id.describe('The id of the bus that it feeds.'),
  available: series.describe('Power. Output is free, and anything from 0 to this.'),
  blockFactors: blockFactors.describe('Multiplies the power available in each load block. Default: 1.'),
});

const scenarioInflows = z.strictObject({
  kind: z.literal('scenarios'),
  seasons: bySeason(
    openings(z.strictObject({ probability, inflow: byHydro(signed), ...openingFactors })),
  ).describe('The openings of each season, independent from stage to stage. The list repeats.'),
});

const parSeason = z.strictObject({
  mean: byHydro(signed).describe('The mean inflow of each hydro.'),
  phi: byHydro(hydroEntrySchemas.lags).describe(
    'The weight of each lag’s departure from its mean, lag 1 first.',
  ),
  openings: openings(z.strictObject({ probability, noise: byHydro(signed), ...openingFactors })),
});

const parInflows = z.strictObject({
  kind: z.literal('par'),
  noise: z
    .enum(['additive', 'multiplicative'])
    .describe('The inflow is the forecast plus, or times, the noise.'),
  initial: byHydro(hydroEntrySchemas.lags).describe('The inflows before stage 1, latest first.'),
  seasons: bySeason(parSeason).describe(
    'The periodic autoregressive model of each season. The list repeats.',
  ),
});

const valueTier = z.strictObject({
  upTo: amount.describe('The stored energy at which this tier is full. It rises from tier to tier.'),
  value: amount.describe('Per unit of energy short of filling this tier. It does not rise.'),
});

const risk = z.strictObject({
  lambda: share.describe('The weight of the worst outcomes; the mean takes the rest.'),
  alpha: z.number().positive().max(1).describe('The share of outcomes that count as the worst.'),
});

/** Case format 1. Optional fields stay absent, so a case is saved as it was written. */
export const caseSchema = z
  .strictObject({
    $schema: z.string().max(LIMITS.notesLength).optional().describe('Where an editor finds this schema.'),
    format: z.literal(CASE_FORMAT),
    name: label,
    notes: z.string().max(LIMITS.notesLength).optional(),
    units: z
      .strictObject({ money: label, power: label, storage: label })
      .partial()
      .optional()
      .describe('Labels only: nothing is converted.'),
    horizon,
    buses: z.array(bus).min(1).max(LIMITS.buses),
    lines: z.array(line).max(LIMITS.lines).optional(),
    hydros: z.array(hydro).max(LIMITS.hydros).optional(),
    thermals: z.array(thermal).max(LIMITS.thermals),
    renewables: z.array(renewable).max(LIMITS.renewables).optional().describe('Wind and sun.'),
    carbonPrice: series.optional().describe('Money per tonne emitted. Default: 0.'),
    finalValue: z
      .array(valueTier)
      .max(LIMITS.valueTiers)
      .optional()
      .describe('What stored energy is worth after the last stage. Default: nothing.'),
    inflows: z
      .discriminatedUnion('kind', [scenarioInflows, parInflows])
      .optional()
      .describe('Needed when there are hydros, or uncertain wind or demand.'),
    risk: risk.optional().describe('Risk aversion (CVaR) in every stage. Default: none.'),
  })
  .meta({ title: 'Headwater case', description: 'A hydrothermal system and its inflows, in format 1.' });

export type Case = z.infer<typeof caseSchema>;
export type Series = z.infer<typeof series>;
export type PlainSeries = z.infer<typeof plainSeries>;
export type RuledSeries = z.infer<typeof ruledSeries>;
export type Spell = z.infer<typeof spell>;
export type Bus = z.infer<typeof bus>;
export type Line = z.infer<typeof line>;
export type Hydro = z.infer<typeof hydro>;
export type Thermal = z.infer<typeof thermal>;
export type Renewable = z.infer<typeof renewable>;
export type Horizon = z.infer<typeof horizon>;
export type LoadBlock = z.infer<typeof block>;
export type Inflows = NonNullable<Case['inflows']>;
export type ParInflows = z.infer<typeof parInflows>;
export type ScenarioInflows = z.infer<typeof scenarioInflows>;
export type ValueTier = z.infer<typeof valueTier>;
export type Risk = z.infer<typeof risk>;
