import { carbonLevel, carbonReach, describeRefusal, withCarbonLevel } from '../../../editing';
import { tidy } from '../../../engine/basics';
import { hasEmissions, typicalEmissions, withTypicalEmissions } from '../../../engine/case';
import { earlierOf, useCaseStore } from '../../state/case';
import { Button, Slider, toast } from '../../kit/controls';
import { useCaseFormat, useText } from '../../kit/words';
import { applyOrTell } from '../../kit/attempt';
import sliderStyles from '../../kit/ScalingSlider.module.css';
import styles from './CasePanel.module.css';
import { text } from './text';

const STEPS = 50;

/** An amount, and not a factor, since most cases start with no price. A case with no emissions is offered some. */
export function CarbonSlider() {
  const t = useText(text);
  const { current, drag, endSlide } = useCaseStore();
  const earlier = useCaseStore(earlierOf);
  const { language, number, units } = useCaseFormat(current);

  if (!hasEmissions(current)) {
    if (!current.thermals.some(({ fuel }) => typicalEmissions(fuel)) || units.energy !== 'MWh') return null;
    return (
      <div className={styles.offer}>
        <span>{t.carbon}</span>
        <Button
          size="small"
          variant="quiet"
          onClick={() => applyOrTell(withTypicalEmissions) && toast(t.typicalSource)}
        >
          {t.typicalEmissions}
        </Button>
      </div>
    );
  }

  const [level, opened] = [current, earlier].map(carbonLevel);
  // From the case as opened, so that the scale holds still while fuel prices are dragged.
  const reach = carbonReach(hasEmissions(earlier) ? earlier : current);
  const most = reach * Math.max(1, Math.ceil((2 * opened) / reach));
  const step = tidy(most / STEPS);

  function move(to: number) {
    const problems = drag(withCarbonLevel(current, Math.abs(to - opened) < step / 2 ? opened : to, earlier));
    if (problems.length > 0) toast(describeRefusal(problems)[language], { tone: 'warning' });
  }

  return (
    <div className={sliderStyles.scaling} data-changed={level !== opened} onBlur={endSlide}>
      <Slider
        label={t.carbonPrice(units.money)}
        min={0}
        max={most}
        step={step}
        origin={opened}
        value={Math.min(level, most)}
        valueText={number(level)}
        onChange={move}
        onCommit={endSlide}
      />
    </div>
  );
}
