import { CASE_LIMITS } from '../../case/limits';
import { inWords, quote } from '../../case/wording';
import { refuse, type Message } from '../../text/message';
import {
  acrossYears,
  lastYear,
  MONTH_NAMES,
  nameMonth,
  type InflowRecord,
  type RecordSeries,
} from './record';
import { monthlyStatistics, present } from './statistics';

/** A mean and a spread need three years, and each lag after the first needs one more. */
export function yearsNeeded(order: number): number {
  return Math.max(3, order + 2);
}

export function refuseShort(month: number, usable: number, needed: number, name?: string): never {
  const series =
    name === undefined ? { en: '', pt: '' } : { en: ` of ${quote(name)}`, pt: ` de ${quote(name)}` };
  refuse({
    en: `The record is too short: ${MONTH_NAMES.en[month]}${series.en} has ${usable} usable year(s), and this model needs ${needed}. Use more years, or a lower order.`,
    pt: `O histórico é curto demais: ${MONTH_NAMES.pt[month]}${series.pt} tem ${usable} ano(s) utilizável(is), e este modelo precisa de ${needed}. Use mais anos, ou uma ordem menor.`,
  });
}

export function refuseUnstable(name: string): never {
  refuse({
    en: `The model fitted to ${quote(name)} would grow without limit. Use more years, a lower order, or multiplicative noise.`,
    pt: `O modelo ajustado a ${quote(name)} cresceria sem limite. Use mais anos, uma ordem menor, ou ruído multiplicativo.`,
  });
}

export function checkYears(record: InflowRecord, from = record.firstYear, to = lastYear(record)): void {
  if (Math.max(from, record.firstYear) <= Math.min(to, lastYear(record))) return;
  refuse({
    en: `The record has no years from ${from} to ${to}: it runs from ${record.firstYear} to ${lastYear(record)}.`,
    pt: `O histórico não tem anos de ${from} a ${to}: ele vai de ${record.firstYear} a ${lastYear(record)}.`,
  });
}

function refuseValue(
  record: InflowRecord,
  { name, values }: RecordSeries,
  index: number,
  cause: Message,
): never {
  const when = nameMonth(record.firstYear, index);
  refuse(
    inWords((n) => ({
      en: `${quote(name)} is ${n(Number(values[index]))} in ${when.en}: ${cause.en}`,
      pt: `${quote(name)} vale ${n(Number(values[index]))} em ${when.pt}: ${cause.pt}`,
    })),
  );
}

/** Refuses a record that no model can be fitted to. */
export function checkRecord(record: InflowRecord, { allowNegative }: { allowNegative: boolean }): void {
  for (const series of record.series) {
    const { name, values } = series;
    for (const month of MONTH_NAMES.en.keys()) {
      const { length } = present(acrossYears(values, month));
      if (length < yearsNeeded(0)) refuseShort(month, length, yearsNeeded(0), name);
    }
    const huge = values.findIndex((value) => Math.abs(value ?? 0) > CASE_LIMITS.magnitude);
    if (huge >= 0)
      refuseValue(record, series, huge, { en: 'too large for a case.', pt: 'grande demais para um caso.' });
    const negative = allowNegative ? -1 : values.findIndex((value) => (value ?? 0) < 0);
    if (negative >= 0) {
      refuseValue(record, series, negative, {
        en: 'multiplicative noise can’t give a negative inflow. Correct the value, or use additive noise.',
        pt: 'o ruído multiplicativo não gera afluência negativa. Corrija o valor, ou use ruído aditivo.',
      });
    }
    if (monthlyStatistics(series).every(({ spread }) => spread === 0)) {
      refuse({
        en: `${quote(name)} is constant: it is the same in every year, so there is no uncertainty to fit. Check the file, or leave this series out.`,
        pt: `${quote(name)} é constante: é igual em todos os anos, e não há incerteza a ajustar. Confira o arquivo, ou deixe esta série de fora.`,
      });
    }
  }
}
