import type { Language } from '../engine/basics';
import {
  baseOf,
  isByStage,
  isCanal,
  type Bus,
  type Case,
  type Series,
  seriesMax,
  seriesMean,
  unitsOf,
  type Item,
  type ListName,
} from '../engine/case';
import { describeRule } from './describe-rule';
import { FIELD_NAMES } from './fields';
import { rulesOf } from './rules';
import { variationOf, type Variation } from './variation';

/** As in "varies by ±20%, more when dry". */
export function describeVariation({ spread, whenDry }: Variation, language: Language): string {
  const size = spread.toLocaleString(language, { style: 'percent', maximumFractionDigits: 2 });
  const lean = {
    more: { en: ', more when dry', pt: ', mais na seca' },
    less: { en: ', less when dry', pt: ', menos na seca' },
    neither: { en: '', pt: '' },
  }[whenDry];
  return `${{ en: 'varies by', pt: 'varia' }[language]} ±${size}${lean[language]}`;
}

/** What there is to know of a new item, as in "100 MW at 80 R$/MWh, in service from Jan Y2". */
export function describeItem(theCase: Case, list: ListName, item: Item, language: Language): string {
  const say = (en: string, pt: string) => ({ en, pt })[language];
  const { horizon } = theCase;
  const units = unitsOf(theCase, language);
  const amount = (value: number, unit: string) =>
    `${value.toLocaleString(language, { maximumSignificantDigits: 6 })} ${unit}`.trim();
  const power = (series: Series) => {
    const base = baseOf(series);
    const most = amount(seriesMax(base), units.power);
    return Array.isArray(base) || isByStage(base) ? `${say('up to', 'até')} ${most}` : most;
  };

  function size(): string {
    if ('max' in item) {
      const price = amount(seriesMean(baseOf(item.cost), horizon), units.price);
      const emits = item.emissions ? `, ${amount(item.emissions, `t/${units.energy}`)}` : '';
      return `${power(item.max)} ${say('at', 'a')} ${price}${emits}${item.firstStage ? say(', slow', ', lenta') : ''}`;
    }
    if ('available' in item) return power(item.available);
    if ('capacity' in item) return `${item.from}–${item.to}, ${power(item.capacity)}`;
    if ('maxStorage' in item) {
      if (isCanal(item))
        return `${say('carries up to', 'leva até')} ${amount(seriesMax(item.maxTurbine), '')}`;
      return `${say('stores', 'armazena')} ${amount(seriesMax(item.maxStorage), units.storage)}`;
    }
    const { demand, deficit: [tier] = [] }: Bus = item;
    return [
      demand && `${say('demand', 'demanda')} ${power(demand)}`,
      tier && `${say('deficit at', 'déficit a')} ${amount(tier.cost, units.price)}`,
    ]
      .filter(Boolean)
      .join(', ');
  }

  const rules = rulesOf(item).map(
    (rule) =>
      `${rule.is === 'outage' ? '' : `${FIELD_NAMES[rule.field][language]} `}${describeRule(rule, theCase, language)}`,
  );
  const variation = (list === 'buses' || list === 'renewables') && variationOf(theCase, list, item.id);
  return [size(), variation && describeVariation(variation, language), ...rules].filter(Boolean).join(', ');
}
