import { useMemo } from 'react';
import {
  caseCalendar,
  countStages,
  nameSeason,
  nameStage,
  SEASONS_PER_YEAR,
  unitsOf,
  type Case,
} from '../../../engine/case';
import { roundToInterval, type Estimate } from '../../../engine/study';
import { type Format, useFormat } from './format';

export type CaseFormat = ReturnType<typeof createCaseFormat>;

const join = (...parts: string[]) => parts.filter(Boolean).join('\u00a0');

/** Numbers with a case's units, and the names of its stages. Stages count from 0. */
export function createCaseFormat(format: Format, theCase: Case) {
  const units = unitsOf(theCase, format.language);
  const { money: currency, power, storage } = units;
  const { language } = format;
  const calendar = caseCalendar(theCase);
  const { period } = calendar;

  /** Money without its unit: 1,274.07 or 10.6 bn. */
  function amount(value: number, digits = 3): string {
    const size = Math.abs(value);
    if (size >= 1e6) return format.scaled(value, value, digits, true);
    const hasCents = size >= 1 && size < 1e5 && Math.round(size * 100) % 100 !== 0;
    return hasCents ? format.fixed(value, 2) : format.number(value);
  }

  const withCurrency = (text: string) =>
    text.startsWith('−') ? `−${join(currency, text.slice(1))}` : join(currency, text);
  const money = (value: number, digits = 3) => withCurrency(amount(value, digits));

  /** "R$ 10.39 bn" and "± 0.15 bn", with the digits that the interval allows. An exact value has no margin. */
  function parts(estimate: Estimate): [mean: string, margin: string] {
    const { mean, halfWidth, step } = roundToInterval(estimate);
    if (step === undefined) return [money(mean), ''];
    const size = Math.max(Math.abs(mean), halfWidth);
    // An interval far below its mean would take a row of zeros to write in the mean's scale.
    if (size >= 1e6 && step < size / 1e5) return [money(mean, 5), `±\u00a0${format.compact(halfWidth)}`];
    return [withCurrency(format.toStep(mean, step, size)), `±\u00a0${format.toStep(halfWidth, step, size)}`];
  }

  /** "Week 21" and "Stage 3" take a capital when they stand alone. Months keep their language's own. */
  const asLabel = (name: string) => (period === 'month' ? name : name[0].toUpperCase() + name.slice(1));

  return {
    ...format,
    units,
    calendar,
    amount,
    money,
    parts,
    meanOf: (estimate: Estimate) => parts(estimate)[0],
    estimate: (estimate: Estimate) => parts(estimate).join(' ').trim(),
    power: (value: number) => join(format.number(value), power),
    storage: (value: number) => join(format.number(value), storage),
    price: (value: number) => join(format.number(value), units.price),
    /** "March 2027", "Week 21, year 2" or "Stage 3". */
    stage: (stage: number) => asLabel(nameStage(calendar, stage, language)),
    /** For an axis: "Mar 2027", "W21 Y2" or "Stage 3". */
    shortStage: (stage: number) => asLabel(nameStage(calendar, stage, language, 'short')),
    /** "52 weeks" or "3 stages". */
    stages: (count: number) => countStages(count, period, language),
    /** The names of a repeating list's entries, if it is a year of the case's stages. */
    seasons: (count: number, length: 'short' | 'long' = 'long') =>
      period && count === SEASONS_PER_YEAR[period]
        ? Array.from({ length: count }, (_, season) => asLabel(nameSeason(period, season, language, length)))
        : undefined,
  };
}

export function useCaseFormat(theCase: Case): CaseFormat {
  const format = useFormat();
  return useMemo(() => createCaseFormat(format, theCase), [format, theCase]);
}
