import type { CaseFormat } from '../../kit/words';
import { text } from './text';

/** Months, weeks or days where a list is a year of them, else numbered seasons. */
export function seasonNames(count: number, format: CaseFormat): string[] {
  const t = text[format.language];
  if (count === 1) return [t.everyStage];
  return format.seasons(count) ?? Array.from({ length: count }, (_, season) => t.season(season + 1));
}
