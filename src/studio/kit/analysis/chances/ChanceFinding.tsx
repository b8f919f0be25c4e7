import { useMemo } from 'react';
import { chancesOf, type PathValues } from '../../../../engine/analysis';
import { nameStage } from '../../../../engine/case';
import { ChartFrame } from '../../charts/ChartFrame';
import { FEW_STAGES, stageAxis } from '../../charts/FanPanel';
import { Plot } from '../../charts/Plot';
import { Readout } from '../../charts/Readout';
import { niceAxis } from '../../charts/scale';
import { text as chartText } from '../../charts/text';
import { type CaseFormat, useText } from '../../words';
import { writeChance } from './describe';
import type { Question } from './questions';
import { text } from './text';

const LOOK = { color: 'var(--accent)', marker: 'circle' } as const;

/** The chance over the span in a sentence, and in each of its stages as a chart. */
export function ChanceFinding({
  question,
  values,
  format,
}: {
  question: Question;
  values: PathValues;
  format: CaseFormat;
}) {
  const t = useText(text);
  const { stage: stageHeading } = useText(chartText);
  const { subject, unit, threshold } = question;
  const { side, level, from, to } = threshold;
  const { anyTime, byStage } = useMemo(
    () => chancesOf(values, { side, level, from, to }),
    [values, side, level, from, to],
  );
  const [first, last] = [from, to].map((stage) => nameStage(format.calendar, stage - 1, format.language));
  const span = from === to ? t.within(first) : t.between(first, last);
  const amount = [format.number(level), unit].filter(Boolean).join('\u00a0');
  const rows = byStage.map((chance, x) => ({ x, ...chance }));
  const few = rows.length <= FEW_STAGES;
  const top = Math.max(0.01, ...rows.map(({ high }) => high));
  return (
    <>
      <p data-testid="chance">
        <strong>
          {t.anyTime(subject, t.sides[side].toLowerCase(), amount, span, writeChance(anyTime, format))}
        </strong>
      </p>
      <ChartFrame
        title={t.byStage}
        unit="%"
        note={!values.exact && t.ofPaths}
        table={() => ({
          columns: [stageHeading, t.chance],
          rows: rows.map((row) => [format.shortStage(row.x), writeChance(row, format)]),
        })}
      >
        <Plot
          label={t.byStage}
          height={10}
          rows={rows}
          x={(width) => stageAxis(rows.length, width, format, few ? 0.25 : 0)}
          y={niceAxis([0, 100 * top])}
          marks={[
            {
              kind: 'band',
              value: ({ low, high }) => [100 * low, 100 * high],
              color: LOOK.color,
              opacity: 0.17,
            },
            {
              kind: 'line',
              value: ({ probability }) => 100 * probability,
              look: LOOK,
              width: 2,
              markerScale: few ? 1 : 0,
            },
          ]}
          tooltip={(row) => (
            <Readout
              heading={format.stage(row.x)}
              rows={[{ series: { ...LOOK, label: t.chance }, cells: [writeChance(row, format)] }]}
            />
          )}
        />
      </ChartFrame>
    </>
  );
}
