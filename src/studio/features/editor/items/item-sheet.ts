import { produce } from 'immer';
import type { TableList } from '../../../../files/tables/columns';
import { useMemo } from 'react';
import { FIELD_DEFAULTS, fieldTitle, itemsOf, renameItems, type Case, type Field } from '../../../../engine';
import { useCaseStore } from '../../../state/case';
import { type CaseFormat, useCaseFormat } from '../../../kit/words';
import type { Column, Sheet } from '../sheet/sheet';
import { useEarlier } from '../use-earlier';
import { text } from './text';

function columnsOf(list: TableList, theCase: Case, { units, language }: CaseFormat): Column[] {
  const t = text[language];
  const column = (key: Field, kind: Column['kind'], width: number, more?: Partial<Column>): Column => ({
    key,
    kind,
    width,
    title: fieldTitle(key, language),
    fallback: FIELD_DEFAULTS[key],
    optional: key in FIELD_DEFAULTS,
    ...more,
  });
  const ids = (of: TableList) => itemsOf(theCase, of).map(({ id }) => id);
  const bus = (key: Field) => column(key, 'choice', 4.25, { options: ids('buses') });
  const [power, storage, price] = [units.power, units.storage, units.price].map((unit) => ({ unit }));
  const name = column('id', 'text', 5.5);

  switch (list) {
    case 'thermals':
      return [
        name,
        bus('bus'),
        column('fuel', 'text', 6, { optional: true }),
        column('cost', 'series', 6.5, price),
        column('min', 'series', 5.5, power),
        column('max', 'series', 5.5, power),
        column('firstStage', 'flag', 4.5),
      ];
    case 'hydros':
      return [
        name,
        bus('bus'),
        column('maxStorage', 'number', 7, storage),
        column('minStorage', 'number', 7, storage),
        column('initialStorage', 'number', 7.5, storage),
        column('maxTurbine', 'number', 7.5),
        column('productivity', 'number', 7.5, { unit: t.perFlow(units.power) }),
        column('downstream', 'choice', 6.5, { options: ids('hydros'), optional: true, placeholder: '–' }),
      ];
    case 'buses':
      return [name, column('demand', 'series', 7.5, power), column('deficit', 'tiers', 6.5, price)];
    case 'lines':
      return [
        column('id', 'text', 4.5),
        bus('from'),
        bus('to'),
        column('capacity', 'number', 6, power),
        column('reverseCapacity', 'number', 6, { ...power, optional: true, placeholder: t.same }),
        column('reactance', 'number', 6, { optional: true, placeholder: t.transport }),
      ];
  }
}

export function useItemSheet(list: TableList): Sheet {
  const current = useCaseStore((store) => store.current);
  const original = useCaseStore((store) => store.original);
  const earlier = useEarlier();
  const format = useCaseFormat(current);

  return useMemo(() => {
    const rowNames = itemsOf(current, list).map(({ id }) => id);
    const earlierRows = new Map(itemsOf(earlier, list).map(({ id }, row) => [id, row]));
    return {
      key: list,
      label: text[format.language].lists[list].title,
      columns: columnsOf(list, current, format),
      rowNames,
      pathOf: (row, { key }) => [list, row, key],
      earlier(row, { key }) {
        const earlierRow = earlierRows.get(rowNames[row]);
        if (earlierRow === undefined) return undefined;
        return { value: Reflect.get(itemsOf(key === 'id' ? original : earlier, list)[earlierRow], key) };
      },
      write(theCase, row, { key }, value) {
        // Nothing refers to a plant or a line by its name.
        if (key !== 'id' || list === 'thermals' || list === 'lines') return undefined;
        const names = new Map([[itemsOf(theCase, list)[row].id, String(value)]]);
        return produce(theCase, (draft) => renameItems(draft, list, names));
      },
    };
  }, [list, current, original, earlier, format]);
}
