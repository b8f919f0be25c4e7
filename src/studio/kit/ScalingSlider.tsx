import { useMemo } from 'react';
import { clamp, tidy } from '../../engine/basics';
import {
  describeFactor,
  describeRefusal,
  describeScaling,
  factorBetween,
  findSlider,
  scalingKey,
  widestSpread,
  type Scaling,
} from '../../editing';
import { earlierOf, useCaseStore } from '../state/case';
import { Slider, toast } from './controls';
import { useLanguage } from './words';
import styles from './ScalingSlider.module.css';

/** In per cent, either way from the case as it is. Steps of 5 are wide enough to hit with a thumb. */
const REACH: Record<Scaling['of'], { reach: number; step: number }> = {
  cost: { reach: 100, step: 5 },
  demand: { reach: 30, step: 1 },
  wind: { reach: 100, step: 5 },
  inflow: { reach: 50, step: 1 },
  spread: { reach: 100, step: 5 },
  storage: { reach: 100, step: 5 },
};

/** The example's gap opens between certain rain and 60% of its spread, and is then nearly flat. */
const MOST_SPREAD = 50;

interface ScalingSliderProps {
  scaling: Scaling;
  shortLabel?: string;
  /** Puts the name and the value over the track. */
  stacked?: boolean;
}

export function ScalingSlider({ scaling, shortLabel, stacked }: ScalingSliderProps) {
  const language = useLanguage();
  const { current, sliders, slide, endSlide } = useCaseStore();
  const earlier = useCaseStore(earlierOf);
  const left = sliders[scalingKey(scaling)];
  const factor = left
    ? findSlider(current, earlier, scaling, left).factor
    : factorBetween(earlier, current, scaling);
  const { reach, step } = REACH[scaling.of];
  const label = describeScaling(scaling)[language];
  const inflows = scaling.of === 'spread' ? earlier.inflows : undefined;
  const widest = useMemo(() => inflows && widestSpread({ inflows }), [inflows]);
  // Rain that was certain from the start has no spread to scale.
  if (widest === Infinity) return null;
  const most = widest ? Math.min(MOST_SPREAD, step * Math.floor(tidy(100 * widest - 100) / step)) : reach;

  function move(percent: number) {
    const problems = slide(scaling, (100 + percent) / 100);
    if (problems.length > 0) toast(describeRefusal(problems)[language], { tone: 'warning' });
  }

  return (
    <div className={stacked ? undefined : styles.scaling} data-changed={factor !== 1} onBlur={endSlide}>
      <Slider
        label={
          <>
            <span aria-hidden title={label}>
              {shortLabel ?? label}
            </span>
            <span className="visually-hidden">{label}</span>
          </>
        }
        min={-reach}
        max={most}
        step={step}
        origin={0}
        value={clamp(Math.round(100 * (factor - 1)), -reach, most)}
        valueText={describeFactor(factor, language)}
        onChange={move}
        onCommit={endSlide}
      />
    </div>
  );
}
