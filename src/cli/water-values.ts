import type { Command } from 'commander';
import { bandFloor, bandsInUse, STORAGE_BANDS, valuedHydros, type WaterValues } from '../engine/analysis';
import { meanOf } from '../engine/fit';
import type { Case } from '../engine/case';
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
  reservoirs: WaterValues[];
}

export function waterValuesCommand(): Command {
  return analysisCommand('water-values', 'what stored water is worth, by reservoir, stage and level').action(
    valueWater,
  );
}

async function valueWater(caseName: string, flags: AnalysisFlags): Promise<void> {
  const theCase = loadCase(caseName);
  const hydros = valuedHydros(theCase);
  if (hydros.length === 0) refuseInEnglish('none of them both stores water and makes power', 'hydros');

  const { result, policies, planning, settings } = await trainPolicies(theCase, flags);
  const valuations: Valuation[] = [];
  for (const name of ['planning', 'consistent'] as const) {
    const policy = policies[name];
    if (!policy) continue;
    console.error(`valuing the ${name} policy's water`);
    const reservoirs = await analyse(hydros, flags.workers, (api, hydro) =>
      api.waterValues({ policy, planning, settings, hydro }),
    );
    valuations.push({ name, reservoirs });
  }
  deliver(flags, policies, {
    json: () => asJson(theCase, result, valuations),
    text: () => asText(theCase, result, valuations),
    files: () => [{ name: 'water-values.csv', text: asCsv(theCase, valuations) }],
  });
}

function asCsv(theCase: Case, valuations: Valuation[]): string {
  const rows = valuations.flatMap(({ name, reservoirs }, index) =>
    waterValueRows(theCase, name, reservoirs).slice(index === 0 ? 0 : 1),
  );
  return toCsv(withoutDust(rows), 'en');
}

function asJson({ hydros = [] }: Case, { trainings }: StudyResult, valuations: Valuation[]) {
  const reservoir = ({ hydro, values, exact }: WaterValues) => ({
    id: hydros[hydro].id,
    exact,
    storages: Array.from({ length: STORAGE_BANDS + 1 }, (_, band) => bandFloor(hydros[hydro], band)),
    values,
  });
  return Object.fromEntries(
    valuations.map(({ name, reservoirs }) => [
      name,
      { ...trainingFields(trainings[name]), reservoirs: reservoirs.map(reservoir) },
    ]),
  );
}

function asText(theCase: Case, result: StudyResult, valuations: Valuation[]): string {
  const { name: caseName, horizon, hydros = [], units } = theCase;
  const firstBands = Array.from(
    { length: STORAGE_BANDS / BANDS_IN_A_COLUMN },
    (_, at) => at * BANDS_IN_A_COLUMN,
  );
  const percent = (band: number) => (100 * band) / STORAGE_BANDS;
  const headings = firstBands.map((band) => `${percent(band)}–${percent(band + BANDS_IN_A_COLUMN)}%`);
  const tables = valuations.flatMap(({ name, reservoirs }) =>
    reservoirs.map(({ hydro, values, exact }) => {
      const isSmall = values.flat().every((value) => value < 1);
      const { format } = new Intl.NumberFormat(
        'en',
        isSmall ? { maximumSignificantDigits: 3 } : { minimumFractionDigits: 2, maximumFractionDigits: 2 },
      );
      const rows = values.map((bands, stage) => {
        const inUse = bandsInUse(hydros[hydro], horizon, stage);
        const cells = firstBands.map((first) => {
          const own = inUse.filter((band) => band >= first && band < first + BANDS_IN_A_COLUMN);
          return own.length > 0 ? format(meanOf(own.map((band) => bands[band]))) : '–';
        });
        return [String(stage + 1), ...cells];
      });
      const basis = exact ? 'exact' : 'estimated from the cuts';
      return [
        `${hydros[hydro].id}, ${name} policy (${basis})`,
        ...tableLines([['stage', ...headings], ...rows]),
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
