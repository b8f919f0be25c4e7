import { outlookOf } from '../../../../engine/fit';
import { Slider } from '../../../kit/controls';
import { useCaseFormat, useText } from '../../../kit/words';
import { change, RANGES, SPREAD_STEP, UNCHANGED, useChanges, useExample } from './store';
import { text } from './text';

export function ExampleSliders() {
  const t = useText(text);
  const example = useExample();
  const format = useCaseFormat(example);
  const rains = outlookOf(example)[0].map(({ inflow }) => inflow[0]);
  const [driest, wettest] = [Math.min(...rains), format.storage(Math.max(...rains))];
  const { spread, flexibleCost } = useChanges();
  return (
    <>
      <Slider
        label={t.spread}
        min={100 * RANGES.spread[0]}
        max={100 * RANGES.spread[1]}
        step={100 * SPREAD_STEP}
        origin={100 * UNCHANGED.spread}
        value={Math.round(100 * spread)}
        valueText={spread === 0 ? t.always(wettest) : t.between(format.number(driest), wettest)}
        onChange={(percent) => change({ spread: percent / 100 })}
      />
      <Slider
        label={t.flexibleCost}
        min={RANGES.flexibleCost[0]}
        max={RANGES.flexibleCost[1]}
        step={10}
        origin={UNCHANGED.flexibleCost}
        value={flexibleCost}
        valueText={format.price(flexibleCost)}
        onChange={(cost) => change({ flexibleCost: cost })}
      />
    </>
  );
}
