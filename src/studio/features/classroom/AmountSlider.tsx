import { clamp } from '../../../engine/basics';
import { niceStep } from '../../kit/charts/scale';
import { Slider } from '../../kit/controls';

interface AmountSliderProps {
  label: string;
  min: number;
  max: number;
  value: number;
  describe(value: number): string;
  onChange(value: number): void;
}

const MOST_STEPS = 150;

/** A slider over any range of a case's, with round stops and both ends within reach. */
export function AmountSlider({ label, min, max, value, describe, onChange }: AmountSliderProps) {
  const range = max - min;
  const step = Math.max(niceStep((range || 1) / MOST_STEPS), range >= 10 ? 1 : 0);
  const within = (amount: number) => clamp(amount, min, max);
  return (
    <Slider
      label={label}
      min={step * Math.floor(min / step + 1e-6)}
      max={step * Math.ceil(max / step - 1e-6)}
      step={step}
      disabled={range < 1e-9}
      value={within(value)}
      valueText={describe(within(value))}
      onChange={(amount) => onChange(within(amount))}
    />
  );
}
