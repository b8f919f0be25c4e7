import { fieldValue, setField, times, type Field } from '../../../../editing';
import { itemsOf, mapSeries, type Case, type ListName, type Series } from '../../../../engine/case';
import { tidy } from '../../../../engine/basics';

export type BulkEdit = { operation: 'set'; value: unknown } | { operation: 'percent' | 'add'; value: number };

/** Changes one field of many items. Arithmetic reaches every season of a series, and passes over empty fields. */
export function editInBulk(
  draft: Case,
  list: ListName,
  ids: ReadonlySet<string>,
  field: Field,
  edit: BulkEdit,
): void {
  for (const item of itemsOf(draft, list).filter(({ id }) => ids.has(id))) {
    if (edit.operation === 'set') {
      setField(item, field, edit.value);
      // Only a slow plant has notice.
      if (field === 'firstStage' && !edit.value) setField(item, 'leadStages', undefined);
      continue;
    }
    const apply = (value: number) =>
      edit.operation === 'percent' ? times(value, 1 + edit.value / 100) : tidy(value + edit.value);
    const series = fieldValue(item, field) as Series | undefined;
    if (series !== undefined) setField(item, field, mapSeries(series, apply));
  }
}
