import { useState } from 'react';
import { isDated, seriesMean } from '../../../../engine/case';
import { simplify } from '../../../../engine/basics';
import { useCaseStore } from '../../../state/case';
import { usualValue } from '../edits/series-forms';
import type { Sorting } from '../sheet/GridHead';
import { type Column, readCell, type Sheet } from '../sheet/sheet';

const collator = new Intl.Collator(undefined, { numeric: true });

function sortedRows(sheet: Sheet, column: Column, descending: boolean): number[] {
  const { current } = useCaseStore.getState();
  const ranks = sheet.rowNames.map((_, row) => {
    const value = readCell(current, sheet, row, column) ?? column.fallback;
    if (column.kind === 'text' || column.kind === 'choice') return String(value ?? '');
    if (isDated(value)) return usualValue(value, current.horizon);
    if (!Array.isArray(value)) return Number(value ?? 0);
    return column.kind === 'tiers' ? (value[0]?.cost ?? 0) : seriesMean(value);
  });
  const compare = (a: string | number, b: string | number) =>
    typeof a === 'string' ? collator.compare(a, String(b)) : a - Number(b);
  return [...ranks.keys()].sort((a, b) => (descending ? -1 : 1) * compare(ranks[a], ranks[b]));
}

/** The rows that match every word of the filter, in the chosen order. An edit does not move its row. */
export function useShownRows(sheet: Sheet, filter: string): { rows: number[]; sorting: Sorting } {
  const current = useCaseStore((store) => store.current);
  const [sort, setSort] = useState<{ column: Column; descending: boolean; order: number[] }>();
  const sortBy = (column: Column, descending: boolean) =>
    setSort({ column, descending, order: sortedRows(sheet, column, descending) });
  const outdated = sort && sort.order.length !== sheet.rowNames.length;
  if (outdated) sortBy(sort.column, sort.descending);

  const wanted = filter.split(/\s+/).map(simplify).filter(Boolean);
  const worded = sheet.columns.filter(({ kind }) => kind === 'text' || kind === 'choice');
  function matches(row: number): boolean {
    const words = worded
      .flatMap((column) => {
        const text = String(readCell(current, sheet, row, column) ?? '');
        return [text, column.names?.get(text) ?? text, ...text.split(/[\s_-]+/)];
      })
      .map(simplify);
    return wanted.every((start) => words.some((word) => word.startsWith(start)));
  }

  const order = sort && !outdated ? sort.order : [...sheet.rowNames.keys()];
  return {
    rows: wanted.length > 0 ? order.filter(matches) : order,
    sorting: {
      key: sort?.column.key,
      descending: sort?.descending ?? false,
      onSort(column) {
        if (sort?.column.key !== column.key) sortBy(column, false);
        else if (sort.descending) setSort(undefined);
        else sortBy(column, true);
      },
    },
  };
}
