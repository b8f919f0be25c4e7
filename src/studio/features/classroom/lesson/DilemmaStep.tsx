import { clamp } from '../../../../engine/basics';
import type { Dilemma } from '../solving/dilemma';
import { peakOf, spanOf, valueAt } from '../solving/future/curve';
import { chosenOr, isClose, snap } from '../solving/numbers';
import { ChartFrame } from '../../../kit/charts/ChartFrame';
import { Dot, Polyline, Upright } from '../../../kit/charts/marks';
import { useCaseFormat, useText } from '../../../kit/words';
import { AmountSlider } from '../AmountSlider';
import { Sketch } from '../Sketch';
import shared from '../Classroom.module.css';
import { LOOKS } from '../future/looks';
import { useStorageAxis } from '../future/use-storage-axis';
import { OpeningPicker } from '../OpeningPicker';
import { Solved } from '../Solved';
import { useSolved } from '../use-solved';
import { change, useChanges, useExample } from './store';
import { Slide, useChartHeight } from './Slide';
import { text } from './text';

const CURVES = [
  { key: 'now', color: 'var(--series-2)', dash: '2 3' },
  { key: 'later', ...LOOKS.exact },
  { key: 'total', color: 'var(--series-4)' },
] as const;

export function DilemmaStep() {
  const theCase = useExample();
  const opening = useChanges((changes) => changes.opening);
  return (
    <Solved task={useSolved('solveDilemma', theCase, opening)}>
      {(dilemma) => <Choice dilemma={dilemma} />}
    </Solved>
  );
}

function Choice({ dilemma }: { dilemma: Dilemma }) {
  const t = useText(text).dilemma;
  const { theCase, inflows, opening, total, best } = dilemma;
  const format = useCaseFormat(theCase);
  const xLabel = useStorageAxis(theCase, 0);
  const height = useChartHeight();
  const [min, max] = spanOf(total);
  const { opening: chosen, kept: wanted } = useChanges();
  const kept = clamp(wanted, min, max);
  const { output } = useSolved('operateKeeping', theCase, opening, kept);
  const costsAt = (storage: number) => CURVES.map(({ key }) => snap(valueAt(dilemma[key], storage)));
  const [now, later, sum] = costsAt(kept);
  const advice = isClose(sum, best.y, peakOf(total))
    ? t.best
    : t.worse(format.money(sum - best.y), best.x - kept);

  const controls = (
    <>
      <div className={shared.toolbar}>
        {t.inflow}
        <OpeningPicker
          theCase={theCase}
          stage={0}
          openings={inflows.map((inflow) => ({ inflow }))}
          value={chosenOr(opening, chosen, inflows.length)}
          onChange={(to) => change({ opening: to })}
        />
      </div>
      <AmountSlider
        label={t.keep}
        min={min}
        max={max}
        value={kept}
        describe={format.storage}
        onChange={(to) => change({ kept: to })}
      />
    </>
  );
  return (
    <Slide
      words={t.words(format.storage(theCase.hydros?.[0].initialStorage ?? 0))}
      introducesSystem
      picture={{ theCase, operation: { ...output, spotPrice: undefined } }}
      controls={controls}
      finding={`${t.adds(format.money(now), format.money(later))} ${advice}`}
    >
      <ChartFrame
        title={t.chart}
        unit={format.units.money}
        legend={CURVES.map(({ key, ...look }) => ({ ...look, label: t[key] }))}
        table={() => ({
          columns: [xLabel, ...CURVES.map(({ key }) => t[key])],
          rows: total.map(({ x }) => [snap(x), ...costsAt(x)].map((value) => format.number(value))),
        })}
      >
        <Sketch
          label={t.chart}
          xLabel={xLabel}
          xRange={[min, max]}
          yRange={[0, peakOf(total)]}
          height={height}
        >
          <Upright x={kept} />
          {CURVES.toReversed().map(({ key, ...look }) => (
            <Polyline key={key} look={look} points={dilemma[key]} />
          ))}
          {CURVES.map(({ key, color }) => (
            <Dot
              key={key}
              at={{ x: kept, y: valueAt(dilemma[key], kept) }}
              color={color}
              large={key === 'total'}
            />
          ))}
        </Sketch>
      </ChartFrame>
    </Slide>
  );
}
