import { InvalidArgumentError, Option } from 'commander';

export function wholeNumber(least: number, most: number, alternative = '') {
  return (text: string): number => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}${alternative}.`);
  };
}

export function positiveNumber(below = Infinity) {
  return (text: string): number => {
    const value = Number(text);
    if (value > 0 && value < below) return value;
    throw new InvalidArgumentError(
      `It must be a number above 0${below < Infinity ? ` and below ${below}` : ''}.`,
    );
  };
}

export function numberUpTo(most: number) {
  return (text: string): number => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (value >= 0 && value <= most) return value;
    throw new InvalidArgumentError(`It must be a number from 0 to ${most}.`);
  };
}

export function anyNumber(text: string): number {
  if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('It must be a number.');
}

export function choice(
  flags: string,
  description: string,
  choices: readonly string[],
  fallback?: string,
): Option {
  return new Option(flags, description).choices(choices).default(fallback);
}
