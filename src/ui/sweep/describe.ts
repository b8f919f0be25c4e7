import type { SweptInput } from '../../analysis/sweep';
import { describeFactor, describeScaling } from '../../case/edit/describe';
import type { Language } from '../../text/message';
import type { Format } from '../i18n/format';
import { text } from './text';

export function nameInput(input: SweptInput, language: Language): string {
  if (input.of === 'riskWeight') return text[language].riskWeight;
  return input.of === 'plantCost' ? text[language].plantCost(input.plant) : describeScaling(input)[language];
}

/** A weight as "30%", and a factor as "+30%". */
export function writeValue(input: SweptInput, value: number, format: Format): string {
  return input.of === 'riskWeight' ? format.percent(value) : describeFactor(value, format.language);
}
