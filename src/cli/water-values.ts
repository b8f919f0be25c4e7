import type { Command } from 'commander';
import { bandEdges, bandsInUse, STORAGE_BANDS, valuedStores, type WaterValues } from '../engine/analysis';
import { meanOf } from '../engine/fit';
import { caseCalendar, nameStage, periodNoun, unitsOf, type Case } from '../engine/case';
import type { StudyResult, TrainedName } from '../engine/study';
import { toCsv } from '../files/csv';
import { withoutDust } from '../files/dust';
import { waterValueRows } from '../files/policy-tables';
import { refuseInEnglish } from '../library/options';
import {
  analyse,
  analysisCommand,
  tableLines,
  trainingFields,
  trainPolicies,
  type AnalysisFlags,
} from './analysis';
import { chooseMoney, paragraphs, trainingLines } from './text-report';
import { deliver, loadCase } from './train';

/** The text shows the bands in groups of this many, to fit a terminal. */
const BANDS_IN_A_COLUMN = 4;

interface Valuation {
  name: TrainedName;
  /** The total, and then the reservoirs that store most. */
  stores: WaterValues[];
}

const isTotal = ({ hydro }: WaterValues) => hydro === 'total';

/** Programs get the reservoirs in the case's order. */
const reservoirsOf = (stores: WaterValues[]) =>
  stores.filter((store) => !isTotal(store)).sort((a, b) => Number(a.hydro) - Number(b.hydro));

export function waterValuesCommand(): Command {
  return analysisCommand('water-values', 'what stored water is worth, by reservoir, stage and level').action(
    valueWater,
  );
}

async function valueWater(caseName: string, flags: AnalysisFlags): Promise<void> {
  const theCase = loadCase(caseName);
  const hydros = valuedStores(theCase);
  if (hydros.length === 0) refuseInEnglish('none of them both stores water and makes power', 'hydros');

  const { result, policies, planning, settings } = await trainPolicies(theCase, flags);
  const valuations: Valuation[] = [];
  for (const name of ['planning', 'consistent'] as const) {
    const policy = policies[name];
    if (!policy) continue;
    console.error(`valuing the ${name} policy's water`);
    const stores = await analyse(hydros, flags.workers, (api, hydro) =>
      api.waterValues({ policy, planning, settings, hydro }),
    );
    valuations.push({ name, stores });
  }
  deliver(flags, policies, {
    json: () => asJson(theCase, result, valuations),
    text: () => asText(theCase, result, valuations),
    files: () => [
      { name: 'water-values.csv', text: asCsv(theCase, valuations, reservoirsOf) },
      ...(hydros.includes('total')
        ? [{ name: 'water-values-total.csv', text: asCsv(theCase, valuations, (all) => all.filter(isTotal)) }]
        : []),
    ],
  });
}

function asCsv(
  theCase: Case,
  valuations: Valuation[],
  pick: (stores: WaterValues[]) => WaterValues[],
): string {
  const rows = valuations.flatMap(({ name, stores }, index) =>
    waterValueRows(theCase, name, pick(stores)).slice(index === 0 ? 0 : 1),
  );
  return toCsv(withoutDust(rows), 'en');
}

function asJson(theCase: Case, { trainings }: StudyResult, valuations: Valuation[]) {
  const fields = ({ hydro, values, exact }: WaterValues) =>
    hydro === 'total'
      ? { exact, energies: bandEdges(theCase, hydro), values }
      : { id: theCase.hydros?.[hydro].id, exact, storages: bandEdges(theCase, hydro), values };
  return Object.fromEntries(
    valuations.map(({ name, stores }) => [
      name,
      {
        ...trainingFields(trainings[name]),
        reservoirs: reservoirsOf(stores).map(fields),
        total: stores.filter(isTotal).map(fields).at(0),
      },
    ]),
  );
}

function nameTotal(theCase: Case): string {
  const { 0: bottom, [STORAGE_BANDS]: top } = bandEdges(theCase, 'total');
  const { format } = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });
  return `Total stored energy, ${format(bottom)} to ${format(top)} ${unitsOf(theCase, 'en').energy}`;
}

function asText(theCase: Case, result: StudyResult, valuations: Valuation[]): string {
  const { name: caseName, hydros = [], units } = theCase;
  const calendar = caseCalendar(theCase);
  const firstBands = Array.from(
    { length: STORAGE_BANDS / BANDS_IN_A_COLUMN },
    (_, at) => at * BANDS_IN_A_COLUMN,
  );
  const percent = (band: number) => (100 * band) / STORAGE_BANDS;
  const headings = firstBands.map((band) => `${percent(band)}–${percent(band + BANDS_IN_A_COLUMN)}%`);
  const tables = valuations.flatMap(({ name, stores }) =>
    stores.map(({ hydro, values, exact }) => {
      const isSmall = values.flat().every((value) => value < 1);
      const { format } = new Intl.NumberFormat(
        'en',
        isSmall ? { maximumSignificantDigits: 3 } : { minimumFractionDigits: 2, maximumFractionDigits: 2 },
      );
      const inUse = bandsInUse(theCase, hydro);
      const rows = values.map((bands, stage) => {
        const cells = firstBands.map((first) => {
          const own = inUse[stage].filter((band) => band >= first && band < first + BANDS_IN_A_COLUMN);
          return own.length > 0 ? format(meanOf(own.map((band) => bands[band]))) : '–';
        });
        return [calendar.period ? nameStage(calendar, stage, 'en', 'short') : String(stage + 1), ...cells];
      });
      const basis = exact ? 'exact' : 'estimated from the cuts';
      return [
        `${hydro === 'total' ? nameTotal(theCase) : hydros[hydro].id}, ${name} policy (${basis})`,
        ...tableLines([[periodNoun(calendar.period, 'en'), ...headings], ...rows]),
      ];
    }),
  );
  const unit = `${units?.money ?? 'money'} per unit of energy`;
  return paragraphs([
    [caseName],
    [`Value of the water left at the end of each stage, in ${unit}, by how full the reservoir is`],
    ...tables,
    trainingLines(result, chooseMoney(theCase, result)),
  ]);
}
