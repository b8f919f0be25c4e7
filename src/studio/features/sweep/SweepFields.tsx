import { SWEEP_POINTS, type SweepRange, type SweptInput, sweptKey, usualRange } from './sweep-points';
import { tidy } from '../../../engine/basics';
import { useSweepOptions } from './store';
import { Select } from '../../kit/controls';
import { NumberField } from '../../kit/controls/NumberField';
import { useLanguage, useText } from '../../kit/words';
import { nameInput } from './describe';
import { text } from './text';

/** The ends are typed in per cent: of the weight itself, or of the change that a factor makes. */
const WEIGHT = { origin: 0, min: 0, max: 100 };
const FACTOR = { origin: 100, min: -100, max: 10_000 };

interface SweepFieldsProps {
  inputs: SweptInput[];
  swept: SweptInput;
  range: SweepRange;
}

function choose(input: SweptInput, range = usualRange(input)) {
  useSweepOptions.setState({ choice: { key: sweptKey(input), range } });
}

export function SweepFields({ inputs, swept, range }: SweepFieldsProps) {
  const t = useText(text);
  const language = useLanguage();
  const { origin, ...bounds } = swept.of === 'riskWeight' ? WEIGHT : FACTOR;
  return (
    <>
      <Select
        label={t.input}
        options={inputs.map((input, value) => ({ value, label: nameInput(input, language) }))}
        value={inputs.indexOf(swept)}
        onChange={(index) => choose(inputs[index])}
      />
      {(['from', 'to'] as const).map((end) => (
        <NumberField
          key={end}
          {...bounds}
          label={t[end]}
          unit="%"
          value={tidy(tidy(100 * range[end]) - origin)}
          onCommit={(percent) => choose(swept, { ...range, [end]: tidy((percent + origin) / 100) })}
        />
      ))}
      <NumberField
        label={t.points}
        integer
        min={SWEEP_POINTS.least}
        max={SWEEP_POINTS.most}
        value={range.points}
        onCommit={(points) => choose(swept, { ...range, points })}
      />
    </>
  );
}
