import { describeGroup } from '../../../editing';
import type { Language } from '../../../engine/basics';

export const withUnit = (label: string, unit: string) => (unit ? `${label} (${unit})` : label);

export const fuelName = (name: string, language: Language) => describeGroup({ by: 'fuel', name })[language];
