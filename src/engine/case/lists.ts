import type { Bus, Case, Hydro, Line, Renewable, Thermal } from './schema';

/** The lists whose items stand at a bus. */
export const PLANT_LISTS = ['hydros', 'thermals', 'renewables'] as const;
export const LISTS = ['buses', 'lines', ...PLANT_LISTS] as const;
export type ListName = (typeof LISTS)[number];

interface Items {
  buses: Bus;
  lines: Line;
  hydros: Hydro;
  thermals: Thermal;
  renewables: Renewable;
}
export type Item<L extends ListName = ListName> = Items[L];

export function itemsOf<L extends ListName>(theCase: Case, list: L): Item<L>[] {
  return (theCase[list] ?? []) as Item<L>[];
}

/** The fields that hold one series. */
export const SERIES_FIELDS = {
  buses: ['demand'],
  lines: ['capacity', 'reverseCapacity'],
  hydros: ['maxStorage', 'minStorage', 'maxTurbine', 'minOutflow'],
  thermals: ['cost', 'max', 'min'],
  renewables: ['available'],
} as const satisfies { [L in ListName]: (keyof Item<L>)[] };
