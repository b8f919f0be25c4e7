import type { CaseFormat } from '../../kit/words';
import { text } from './text';

/** Months where a list is a year of them, else numbered seasons. */
export function seasonNames(count: number, format: CaseFormat): string[] {
  const t = text[format.language];
  if (count === 1) return [t.everyStage];
  const inMonths = format.monthly && count === 12;
  return Array.from({ length: count }, (_, season) =>
    inMonths ? format.month(season, 'long') : t.season(season + 1),
  );
}
