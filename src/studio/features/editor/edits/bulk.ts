import { fieldValue, setBase, setField, storageFromShare, times, type Field } from '../../../../editing';
import {
  baseOf,
  itemsOf,
  mapSeries,
  SERIES_FIELDS,
  type Case,
  type Hydro,
  type ListName,
  type PlainSeries,
  type Series,
} from '../../../../engine/case';
import { tidy } from '../../../../engine/basics';
import { Share } from '../sheet/sheet';

export type BulkEdit = { operation: 'set'; value: unknown } | { operation: 'percent' | 'add'; value: number };

/**
 * Changes one field of many items, and passes over those where it is empty. A series keeps its rules: a per cent
 * reaches its spells too, and an amount or a new value its base alone.
 */
export function editInBulk(
  draft: Case,
  list: ListName,
  ids: ReadonlySet<string>,
  field: Field,
  edit: BulkEdit,
): void {
  const isSeries = SERIES_FIELDS[list].some((one) => one === field);
  for (const item of itemsOf(draft, list).filter(({ id }) => ids.has(id))) {
    const set = (value: unknown) =>
      isSeries ? setBase(item, field, value as PlainSeries) : setField(item, field, value);
    const series = fieldValue(item, field) as Series | undefined;
    if (edit.operation === 'set') {
      const { value } = edit;
      set(
        value instanceof Share ? storageFromShare(field, value.share, item as Hydro, draft.horizon) : value,
      );
      // Only a slow plant has notice.
      if (field === 'firstStage' && !value) setField(item, 'leadStages', undefined);
    } else if (series === undefined) continue;
    else if (edit.operation === 'add') set(mapSeries(baseOf(series), (value) => tidy(value + edit.value)));
    else
      setField(
        item,
        field,
        mapSeries(series, (value) => times(value, 1 + edit.value / 100)),
      );
  }
}
