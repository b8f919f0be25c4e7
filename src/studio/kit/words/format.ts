import type { Estimate } from '../../../engine/study';
import type { Language } from '../../../engine/basics';
import { useLanguage } from './language';

export const LOCALES: Record<Language, string> = { en: 'en-US', pt: 'pt-BR' };

const SCALE_NAMES: Record<Language, string[]> = {
  en: ['', 'k', '\u00a0m', '\u00a0bn', '\u00a0tn'],
  pt: ['', '\u00a0mil', '\u00a0mi', '\u00a0bi', '\u00a0tri'],
};

/** Below this, a number is the solver's rounding and not a quantity. */
const NOISE = 1e-9;

export type Format = ReturnType<typeof createFormat>;

export function createFormat(language: Language) {
  const locale = LOCALES[language];
  // Building an Intl formatter is slow, and charts format thousands of numbers.
  const formatters = new Map<string, Intl.NumberFormat>();

  function write(value: number, options: Intl.NumberFormatOptions): string {
    if (!Number.isFinite(value)) return '–';
    const key = JSON.stringify(options);
    const formatter =
      formatters.get(key) ?? new Intl.NumberFormat(locale, { signDisplay: 'negative', ...options });
    formatters.set(key, formatter);
    return formatter.format(Math.abs(value) < NOISE ? 0 : value).replace('-', '−');
  }

  /** With at most `decimals`; by default as many as suit its size: 40,117 and 66.67 and 0.00125. */
  function number(value: number, decimals?: number): string {
    const size = Math.abs(value);
    if (decimals === undefined && size < 1) return write(value, { maximumSignificantDigits: 3 });
    return write(value, { maximumFractionDigits: decimals ?? (size < 10_000 ? 2 : 0) });
  }

  function fixed(value: number, decimals: number): string {
    return write(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  }

  /** In the thousands, millions or more that suit `like`: 0.91 bn beside 12.0 bn. */
  function scaled(value: number, like: number, digits: number, keepZeros = false): string {
    const names = SCALE_NAMES[language];
    const size = Math.max(Math.abs(Number(like.toPrecision(digits))), 1);
    const scale = Math.min(Math.floor(Math.log10(size) / 3), names.length - 1);
    if (value === 0 || !Number.isFinite(value)) return number(value);
    const options = { minimumSignificantDigits: keepZeros ? digits : 1, maximumSignificantDigits: digits };
    return write(value / 1000 ** scale, options) + names[scale];
  }

  /** Down to a power of ten, `step`, in the millions or more that suit `like`: 0.15 bn beside 10.39 bn. */
  function toStep(value: number, step: number, like: number): string {
    const names = SCALE_NAMES[language];
    const scale = like < 1e6 ? 0 : Math.min(Math.floor(Math.log10(like) / 3), names.length - 1);
    const decimals = Math.round(3 * scale - Math.log10(step));
    return fixed(value / 1000 ** scale, Math.min(Math.max(decimals, 0), 20)) + names[scale];
  }

  /** 950, 40k, 711 m, 10.6 bn. */
  function compact(value: number, digits = 3): string {
    return Math.abs(value) < 10_000
      ? number(value, Math.abs(value) < 100 ? undefined : 0)
      : scaled(value, value, digits);
  }

  /** Labels an axis in one scale: 5k, 10k, 15k. */
  function axis(ticks: number[]): (tick: number) => string {
    const largest = Math.max(...ticks.map(Math.abs));
    return (tick) =>
      largest < 10_000 ? write(tick, { maximumSignificantDigits: 7 }) : scaled(tick, largest, 7);
  }

  /** Of a share: 0.103 is 10.3%. */
  function percent(share: number, decimals = 1): string {
    return write(share, { style: 'percent', maximumFractionDigits: decimals });
  }

  /** "3.8% ± 0.2%". A narrow interval gets the decimal that it needs. */
  function share({ mean, halfWidth }: Estimate): string {
    const decimals = halfWidth > 0 && halfWidth < 0.001 ? 2 : 1;
    return (
      percent(mean, decimals) + (halfWidth < 0.00005 ? '' : `\u00a0±\u00a0${percent(halfWidth, decimals)}`)
    );
  }

  function duration(seconds: number): string {
    if (seconds < 0.9995) return `${number(seconds * 1000, 0)}\u00a0ms`;
    if (seconds < 59.5) return `${number(seconds, seconds < 10 ? 1 : 0)}\u00a0s`;
    const whole = Math.round(seconds);
    if (whole < 3600 && whole % 60 === 0) return `${whole / 60}\u00a0min`;
    if (whole < 3600) return `${Math.floor(whole / 60)}\u00a0min ${whole % 60}\u00a0s`;
    return `${Math.floor(whole / 3600)}\u00a0h ${Math.floor((whole % 3600) / 60)}\u00a0min`;
  }

  const monthNames = (month: 'short' | 'long') => {
    const names = new Intl.DateTimeFormat(locale, { month });
    return Array.from({ length: 12 }, (_, index) => names.format(new Date(2001, index)).replace('.', ''));
  };
  const months = { short: monthNames('short'), long: monthNames('long') };

  /** January is 0, and so is 12. */
  const month = (index: number, length: 'short' | 'long' = 'short') => months[length][index % 12];

  return { language, number, fixed, scaled, toStep, compact, axis, percent, share, duration, month };
}

const FORMATS = { en: createFormat('en'), pt: createFormat('pt') };

export function useFormat(): Format {
  return FORMATS[useLanguage()];
}
