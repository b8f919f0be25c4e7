import type { Risk } from '../../../engine/case';
import { Slider } from '../../kit/controls';
import { defineText, useFormat, useText } from '../../kit/words';

const STEP = 0.05;

const text = defineText({
  en: { weight: 'Weight on bad outcomes', share: 'Bad means the worst', neutral: 'none' },
  pt: { weight: 'Peso dos piores resultados', share: 'Fração dos piores resultados', neutral: 'nenhum' },
});

interface RiskSlidersProps {
  risk: Risk;
  onChange(risk: Risk): void;
  /** When a drag or a key press ends. */
  onCommit?(): void;
}

export function RiskSliders({ risk, onChange, onCommit }: RiskSlidersProps) {
  const t = useText(text);
  const { percent } = useFormat();
  const shared = { max: 1, step: STEP, onCommit };
  return (
    <>
      <Slider
        {...shared}
        label={t.weight}
        min={0}
        value={risk.lambda}
        valueText={risk.lambda > 0 ? percent(risk.lambda) : t.neutral}
        onChange={(lambda) => onChange({ ...risk, lambda })}
      />
      <Slider
        {...shared}
        label={t.share}
        min={STEP}
        value={risk.alpha}
        valueText={percent(risk.alpha)}
        disabled={risk.lambda === 0}
        onChange={(alpha) => onChange({ ...risk, alpha })}
      />
    </>
  );
}
