import { simplify } from '../engine/basics';

// The calendar's words in the languages of the main hydro systems. Where two spell alike, the earlier wins.

/** In these, any month may be cut to three or four letters. */
const CUT_SHORT = ['en', 'pt', 'es', 'es-PE', 'fr', 'de', 'de-AT', 'it', 'nb', 'sv'];
const LOCALES = [
  ...CUT_SHORT,
  'da',
  'fi',
  'is',
  'nl',
  'tr',
  'ro',
  'pl',
  'ru',
  'uk',
  'el',
  'id',
  'vi',
  'zh',
  'ja',
];

/** Turkish has an i without a dot, which capitals lose. */
const keyOf = (text: string) => simplify(text).replaceAll('ı', 'i');

function spellingsIn(locale: string): [string, number][] {
  // Some languages decline a month that follows its day.
  const formats = (['long', 'short'] as const).flatMap((month) =>
    [{ month }, { month, day: 'numeric' as const }].map(
      (options) => new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }),
    ),
  );
  const all = Array.from({ length: 12 }, (_, month) => {
    const date = Date.UTC(2001, month);
    const names = formats.map((format, at) =>
      keyOf(
        at % 2
          ? (format.formatToParts(date).find(({ type }) => type === 'month')?.value ?? '')
          : format.format(date),
      ),
    );
    const cut = CUT_SHORT.includes(locale) ? [3, 4].map((length) => names[0].slice(0, length)) : [];
    return [...names, ...cut].map((name): [string, number] => [name, month]);
  }).flat();
  // In French, "jui" begins two months.
  return all.filter(
    ([name, month]) => /\D/.test(name) && all.every(([other, at]) => other !== name || at === month),
  );
}

let months: Map<string, number> | undefined;

/** The month, from 0, of a name, whole or shortened. */
export function monthNamed(text: string): number | undefined {
  // "Mrz" is German for March in Excel alone.
  months ??= new Map([...LOCALES.flatMap(spellingsIn).reverse(), ['mrz', 2]]);
  return months.get(keyOf(text));
}

const FIELDS = {
  year: 'year',
  month: 'month',
  week: 'weekOfYear',
  day: 'day',
  hour: 'hour',
  minute: 'minute',
};
export type DatePart = keyof typeof FIELDS;

const ABBREVIATIONS: [string, DatePart][] = [
  ['yr', 'year'],
  ['yyyy', 'year'],
  ['mon', 'month'],
  ['wk', 'week'],
  ['kw', 'week'],
  ['hr', 'hour'],
  ['hourending', 'hour'],
];

let parts: Map<string, DatePart> | undefined;

/** The part of a date that a heading names, as "Año", "Uke" and "month_nu" do. */
export function datePartNamed(heading: string): DatePart | undefined {
  parts ??= new Map([
    ...LOCALES.toReversed().flatMap((locale) => {
      const names = new Intl.DisplayNames(locale, { type: 'dateTimeField' });
      return Object.entries(FIELDS).map(
        ([part, field]) => [keyOf(names.of(field) ?? part), part] as [string, DatePart],
      );
    }),
    ...ABBREVIATIONS,
  ]);
  const key = keyOf(heading);
  return parts.get(key) ?? parts.get(key.replace(/^iso|(nu|no|nr|num|number|ofyear)$/g, ''));
}
