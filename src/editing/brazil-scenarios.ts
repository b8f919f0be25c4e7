import { produce } from 'immer';
import type { Message } from '../engine/basics';
import {
  caseCalendar,
  itemsOf,
  periodOf,
  spreadFactors,
  type Case,
  type Thermal,
  isDated,
} from '../engine/case';
import { addRule } from './rules';

/** A ready-made change to the Brazilian case, as it is bundled or as the user has edited it. */
export interface Scenario {
  /** Says so where the figures are invented, since the name alone goes into charts and reports. */
  name: Message;
  notes: Message;
  /** Whether the case has what the change needs, and not yet the change itself. */
  fits(theCase: Case): boolean;
  apply(theCase: Case): Case;
}

const isLng = ({ fuel }: Thermal) => fuel === 'LNG';

const lngNotice: Scenario = {
  name: { en: 'LNG with two months’ notice', pt: 'GNL com dois meses de antecedência' },
  notes: {
    en: 'The LNG plants are dispatched two months ahead, for the 60 days that a cargo takes. The notice is the dissertation’s.',
    pt: 'As usinas a GNL são despachadas com dois meses de antecedência, pelos 60 dias que uma carga leva. O prazo é o da dissertação.',
  },
  fits: ({ thermals }) => thermals.some((plant) => isLng(plant) && plant.leadStages !== 2),
  apply: (theCase) => ({
    ...theCase,
    thermals: theCase.thermals.map((plant) =>
      isLng(plant) ? { ...plant, firstStage: true, leadStages: 2 } : plant,
    ),
  }),
};

const WIND_FARM = {
  id: 'NE wind',
  bus: 'NE',
  available: [2900, 2800, 2500, 2700, 3600, 4400, 5000, 5600, 5700, 5200, 4500, 3700],
};

const northeastWind: Scenario = {
  name: { en: 'Northeast wind (illustrative)', pt: 'Eólicas no Nordeste (ilustrativo)' },
  notes: {
    en: 'Wind adds 2,500 to 5,700 MWavg to the Northeast, most in the dry season. It varies by ± 20%, and blows more when the rivers there are low.',
    pt: 'O vento acrescenta de 2.500 a 5.700 MWmed ao Nordeste, mais na estação seca. Varia ± 20%, e sopra mais quando os rios da região estão baixos.',
  },
  fits: ({ buses, renewables = [] }) =>
    buses.some(({ id }) => id === WIND_FARM.bus) && !renewables.some(({ id }) => id === WIND_FARM.id),
  apply(theCase) {
    const { renewables = [], hydros = [], inflows } = theCase;
    const local = hydros.filter(({ bus }) => bus === WIND_FARM.bus).map(({ id }) => id);
    return {
      ...theCase,
      renewables: [...renewables, structuredClone(WIND_FARM)],
      ...(inflows && {
        inflows: spreadFactors(inflows, 'renewableFactor', WIND_FARM.id, { spread: 0.2, hydros: local }),
      }),
    };
  },
};

/** The factors' mean over the hours is 1, so each month keeps its energy. */
const BLOCKS = [
  { id: 'Heavy', share: 0.1, factor: 1.2 },
  { id: 'Medium', share: 0.5, factor: 1.08 },
  { id: 'Light', share: 0.4, factor: 0.85 },
];

const loadBlocks: Scenario = {
  name: { en: 'Three load blocks (illustrative)', pt: 'Três patamares de carga (ilustrativo)' },
  notes: {
    en: 'Demand is 20% above the month’s mean for 10% of the hours, 8% above for 50%, and 15% below for 40%. The energy is the same.',
    pt: 'A demanda fica 20% acima da média do mês em 10% das horas, 8% acima em 50% e 15% abaixo em 40%. A energia é a mesma.',
  },
  fits: ({ horizon, renewables = [] }) =>
    !horizon.blocks && !renewables.some(({ blockFactors }) => blockFactors),
  apply: (theCase) => ({
    ...theCase,
    horizon: { ...theCase.horizon, blocks: BLOCKS.map(({ id, share }) => ({ id, share })) },
    buses: theCase.buses.map((bus) =>
      bus.demand || bus.blockFactors ? { ...bus, blockFactors: BLOCKS.map(({ factor }) => factor) } : bus,
    ),
  }),
};

const OUTAGE = { line: 'L9', from: 13, to: 18 };

const lineOutage: Scenario = {
  name: { en: 'A line out for six months (illustrative)', pt: 'Uma linha fora por seis meses (ilustrativo)' },
  notes: {
    en: 'L9, one of the two lines from the North to Imperatriz, is out for the first half of the second year, when the North has most water to send.',
    pt: 'A L9, uma das duas linhas do Norte a Imperatriz, fica fora no primeiro semestre do segundo ano, quando o Norte tem mais água para enviar.',
  },
  fits: (theCase) =>
    periodOf(theCase) === 'month' &&
    theCase.horizon.stages >= OUTAGE.to &&
    itemsOf(theCase, 'lines').some(({ id, capacity }) => id === OUTAGE.line && !isDated(capacity)),
  apply: (theCase) =>
    produce(theCase, ({ lines = [] }) => {
      const { line: id, from, to } = OUTAGE;
      // Its dates are those of a study that starts in January.
      const { start } = caseCalendar(theCase);
      for (const line of lines)
        if (line.id === id) addRule(line, { is: 'outage', from: from - start, to: to - start });
    }),
};

export const BRAZIL_SCENARIOS = { lngNotice, northeastWind, loadBlocks, lineOutage };
export type ScenarioName = keyof typeof BRAZIL_SCENARIOS;
