import { useState } from 'react';
import { bandsInUse, STORAGE_BANDS, type WaterValues } from '../../../engine/analysis';
import { isRiskAverse } from '../../../engine/case';
import type { Findings } from '../../state/task';
import type { WaterValuesInput } from './store';
import { Finding } from '../../kit/analysis/Finding';
import { Setup } from '../../kit/analysis/Setup';
import { usedSlack } from '../../kit/analysis/trust';
import { useRunThorough } from '../../kit/analysis/use-trained';
import { LineChart, seriesLook } from '../../kit/charts';
import { Columns, Disclosure, Select } from '../../kit/controls';
import { type CaseFormat, useCaseFormat, useText } from '../../kit/words';
import { HeatMap } from './HeatMap';
import { text } from './text';

const MOST_CURVES = 4;
const MOST_RESERVOIRS = 6;

/** The picked stage and a few to set beside it: a quarter of a year apart, where stages are months. */
function stagesAround(stage: number, stages: number, monthly: boolean): number[] {
  const stride = monthly && stages >= 12 ? 3 : Math.ceil(stages / MOST_CURVES);
  const inStep = Array.from({ length: stages }, (_, at) => at).filter((at) => (at - stage) % stride === 0);
  const first = Math.max(0, Math.min(inStep.indexOf(stage), inStep.length - MOST_CURVES));
  return inStep.slice(first, first + MOST_CURVES);
}

function describeHeld({ case: theCase, policy }: WaterValuesInput, format: CaseFormat) {
  const t = text[format.language];
  return [
    t.bands(format.percent(1 / STORAGE_BANDS)),
    (theCase.hydros ?? []).length > 1 && t.heldStorages,
    theCase.inflows?.kind === 'par' && t.heldLags,
    policy.method !== 'hd' && theCase.thermals.some(({ firstStage }) => firstStage) && t.committed,
  ]
    .filter(Boolean)
    .join(' ');
}

export function Valuation({ input, parts }: Findings<WaterValuesInput, WaterValues>) {
  const t = useText(text);
  const format = useCaseFormat(input.case);
  const runThorough = useRunThorough();
  const [choice, setChoice] = useState({ hydro: 0, stage: 0 });
  const { horizon, hydros = [] } = input.case;
  const idOf = ({ hydro }: WaterValues) => hydros[hydro].id;
  const curveOf = ({ hydro, values }: WaterValues, at: number) =>
    bandsInUse(hydros[hydro], horizon, at).map((band) => ({
      x: (band + 0.5) / STORAGE_BANDS,
      y: values[at][band],
    }));
  const water = parts.find(({ hydro }) => hydro === choice.hydro) ?? parts[0];
  const stages = water.values.length;
  const stage = Math.min(choice.stage, stages - 1);
  const [name, when] = [idOf(water), format.stage(stage)];
  const curve = curveOf(water, stage);
  const [emptiest, fullest] = [curve[0], curve[curve.length - 1]].map(({ y }) => format.price(y));
  const isSpent = stage === horizon.stages - 1 && !hydros[water.hydro].finalTarget;
  const worth = emptiest === fullest ? t.flat(when, name, fullest) : t.falls(when, name, emptiest, fullest);
  const others = parts.filter((part) => part !== water).slice(0, MOST_RESERVOIRS - 1);
  const beside = parts.filter((part) => part === water || others.includes(part));
  const axes = {
    unit: format.units.price,
    xLabel: t.level,
    xTicks: [0.1, 0.3, 0.5, 0.7, 0.9],
    formatX: format.percent,
    includeY: [0],
    height: 14,
  };
  const heatMap = (
    <HeatMap
      title={t.map(name)}
      water={water}
      theCase={input.case}
      stage={stage}
      onPick={(picked) => setChoice({ ...choice, stage: picked })}
      format={format}
    />
  );

  return (
    <>
      <Finding
        restsOn={water.exact ? undefined : [input.result]}
        onThorough={runThorough}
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
            onChange={(hydro) => setChoice({ hydro, stage })}
          />
        )}
        <Select
          label={t.stage}
          options={water.values.map((_, value) => ({ value, label: format.stage(value) }))}
          value={stage}
          onChange={(picked) => setChoice({ ...choice, stage: picked })}
        />
      </Setup>
      {parts.length > 1 && heatMap}
      <Columns min={24}>
        {parts.length === 1 && heatMap}
        <LineChart
          {...axes}
          title={t.curves(name)}
          series={stagesAround(stage, stages, format.monthly).map((at, index) => ({
            ...seriesLook(index),
            marker: undefined,
            label: format.shortStage(at),
            points: curveOf(water, at),
          }))}
        />
        {parts.length > 1 && (
          <LineChart
            {...axes}
            title={t.across(format.shortStage(stage))}
            note={t.held(
              when,
              beside.map((part) => `${idOf(part)} ${format.percent(part.meanLevels[stage], 0)}`).join(', '),
            )}
            series={beside.map((part, index) => ({
              ...seriesLook(index),
              marker: undefined,
              label: idOf(part),
              points: curveOf(part, stage),
            }))}
          />
        )}
      </Columns>
      <Disclosure summary={t.assumed}>
        <p>{describeHeld(input, format)}</p>
      </Disclosure>
    </>
  );
}
