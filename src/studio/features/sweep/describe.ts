import type { SweptInput } from './sweep-points';
import { describeFactor, describeScaling } from '../../../editing';
import type { Language } from '../../../engine/basics';
import type { Format } from '../../kit/words/format';
import { text } from './text';

export function nameInput(input: SweptInput, language: Language): string {
  if (input.of === 'riskWeight') return text[language].riskWeight;
  return input.of === 'plantCost' ? text[language].plantCost(input.plant) : describeScaling(input)[language];
}

/** A weight as "30%", and a factor as "+30%". */
export function writeValue(input: SweptInput, value: number, format: Format): string {
  return input.of === 'riskWeight' ? format.percent(value) : describeFactor(value, format.language);
}
