import { useMemo, useState } from 'react';
import { bandEdges, bandsInUse, STORAGE_BANDS, type Store, type WaterValues } from '../../../engine/analysis';
import { isRiskAverse, nameStage, SEASONS_PER_YEAR, type Case, type Period } from '../../../engine/case';
import type { Findings } from '../../state/task';
import type { WaterValuesInput } from './store';
import { Finding } from '../../kit/analysis/Finding';
import { Setup } from '../../kit/analysis/Setup';
import { usedSlack } from '../../kit/analysis/trust';
import type { LinePoint } from '../../kit/charts';
import { Columns, Disclosure, Select } from '../../kit/controls';
import { type CaseFormat, useCaseFormat, useText } from '../../kit/words';
import { Curves } from './Curves';
import { HeatMap } from './HeatMap';
import { text } from './text';

const MOST_CURVES = 4;
const MOST_RESERVOIRS = 6;

/** The picked stage and a few to set beside it: a quarter of a year apart, where there is a year of them. */
function stagesAround(stage: number, stages: number, period?: Period): number[] {
  const stride = Math.ceil(Math.min(stages, period ? SEASONS_PER_YEAR[period] : stages) / MOST_CURVES);
  const inStep = Array.from({ length: stages }, (_, at) => at).filter((at) => (at - stage) % stride === 0);
  const first = Math.max(0, Math.min(inStep.indexOf(stage), inStep.length - MOST_CURVES));
  return inStep.slice(first, first + MOST_CURVES);
}

export const nameStore = ({ hydros = [] }: Case, store: Store, total: string) =>
  store === 'total' ? total : hydros[store].id;

function describeHeld({ case: theCase, policy }: WaterValuesInput, store: Store, format: CaseFormat) {
  const t = text[format.language];
  return [
    t.bands(format.percent(1 / STORAGE_BANDS)),
    store === 'total' ? t.equallyFull : (theCase.hydros ?? []).length > 1 && t.heldStorages,
    theCase.inflows?.kind === 'par' && t.heldLags,
    policy.method !== 'hd' && theCase.thermals.some(({ firstStage }) => firstStage) && t.committed,
  ]
    .filter(Boolean)
    .join(' ');
}

interface ValuationProps extends Findings<WaterValuesInput, WaterValues> {
  store: Store;
  onPick(store: Store): void;
}

export function Valuation({ input, parts, store, onPick }: ValuationProps) {
  const t = useText(text);
  const theCase = input.case;
  const format = useCaseFormat(theCase);
  const [chosenStage, setStage] = useState(0);
  const { horizon, hydros = [], finalValue } = theCase;
  const idOf = ({ hydro }: WaterValues) => nameStore(theCase, hydro, t.total);
  const inUse = useMemo(() => parts.map(({ hydro }) => bandsInUse(theCase, hydro)), [parts, theCase]);
  const curveOf = (part: WaterValues, at: number) =>
    inUse[parts.indexOf(part)][at].map((band) => ({
      x: (band + 0.5) / STORAGE_BANDS,
      y: part.values[at][band],
    }));
  const water = parts.find(({ hydro }) => hydro === store) ?? parts[0];
  const isTotal = water.hydro === 'total';
  const stages = water.values.length;
  const stage = Math.min(chosenStage, stages - 1);
  const [name, when] = [
    nameStore(theCase, water.hydro, t.total.toLowerCase()),
    nameStage(format.calendar, stage, format.language),
  ];
  const curve = curveOf(water, stage);
  const [emptiest, fullest] = [curve[0], curve[curve.length - 1]].map(({ y }) => format.price(y));
  const isOwed =
    finalValue?.length ||
    hydros.some(({ finalTarget }, at) => finalTarget && (isTotal || at === water.hydro));
  const isSpent = stage === horizon.stages - 1 && !isOwed;
  const own = isTotal ? undefined : name;
  const worth = emptiest === fullest ? t.flat(when, own, fullest) : t.falls(when, own, emptiest, fullest);
  const reservoirs = parts.filter(({ hydro }) => hydro !== 'total');
  const others = reservoirs.filter((part) => part !== water).slice(0, MOST_RESERVOIRS - Number(!isTotal));
  const beside = reservoirs.filter((part) => part === water || others.includes(part));
  const { 0: bottom, [STORAGE_BANDS]: top } = bandEdges(theCase, water.hydro);
  const inEnergy = ({ x, y }: LinePoint) => ({ x: bottom + x * (top - bottom), y });
  const byShare = { xLabel: t.level, xTicks: [0.1, 0.3, 0.5, 0.7, 0.9], formatX: format.percent };
  const byEnergy = {
    xLabel: `${t.storedEnergy} (${format.units.energy})`,
    formatX: (x: number) => format.compact(x),
  };
  const heatMap = (
    <HeatMap
      title={t.map(name)}
      water={water}
      theCase={input.case}
      stage={stage}
      onPick={setStage}
      format={format}
    />
  );

  return (
    <>
      <Finding
        usedSlack={usedSlack([input.result])}
        trust={[water.exact ? t.exact : t.estimated, isRiskAverse(input.case) && t.riskAverse]}
      >
        {isSpent ? t.last : worth}
      </Finding>
      <Setup>
        {parts.length > 1 && (
          <Select
            label={t.reservoir}
            options={parts.map((part) => ({ value: part.hydro, label: idOf(part) }))}
            value={water.hydro}
            onChange={onPick}
          />
        )}
        <Select
          label={t.stage}
          options={water.values.map((_, value) => ({ value, label: format.stage(value) }))}
          value={stage}
          onChange={setStage}
        />
      </Setup>
      {beside.length > 1 && heatMap}
      <Columns min={24}>
        {beside.length <= 1 && heatMap}
        <Curves
          format={format}
          {...(isTotal ? byEnergy : byShare)}
          title={t.curves(name)}
          curves={stagesAround(stage, stages, format.calendar.period).map((at) => ({
            label: format.shortStage(at),
            points: isTotal ? curveOf(water, at).map(inEnergy) : curveOf(water, at),
          }))}
        />
        {beside.length > 1 && (
          <Curves
            format={format}
            {...byShare}
            title={t.across(format.shortStage(stage))}
            note={t.held(
              when,
              beside.map((part) => `${idOf(part)} ${format.percent(part.meanLevels[stage], 0)}`).join(', '),
            )}
            curves={beside.map((part) => ({
              label: idOf(part),
              points: curveOf(part, stage),
            }))}
          />
        )}
      </Columns>
      <Disclosure summary={t.assumed}>
        <p>{describeHeld(input, water.hydro, format)}</p>
      </Disclosure>
    </>
  );
}
