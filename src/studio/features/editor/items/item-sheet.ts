import { produce } from 'immer';
import { isUncommon } from '../../../../files/tables/columns';
import { useMemo } from 'react';
import { clamp, setAt } from '../../../../engine/basics';
import {
  copySeries,
  FIELD_DEFAULTS,
  fieldTitle,
  renameItems,
  setBase,
  type Field,
} from '../../../../editing';
import { hydrosByStorage, itemsOf, type Case, type ListName } from '../../../../engine/case';
import { useCaseStore } from '../../../state/case';
import { type CaseFormat, fuelName, useCaseFormat } from '../../../kit/words';
import { type Column, isSameIn, readCell, type Sheet } from '../sheet/sheet';
import { useEarlier } from '../use-earlier';
import { spillColumn, takingShares, targetColumns, variationColumns } from './derived-columns';
import { text } from './text';

/** Every exported table has these, but a simple case has no use for them on the screen. */
const FINER_FIELDS: Field[] = [
  'fuel',
  'min',
  'minStorage',
  'productivity',
  'downstream',
  'reverseCapacity',
  'reactance',
];

function fuelNames({ thermals }: Case, { language }: CaseFormat): Map<string, string> {
  const fuels = thermals.flatMap(({ fuel }) => fuel ?? []);
  return new Map(fuels.map((name) => [name, fuelName(name, language)]));
}

function columnsOf(list: ListName, theCase: Case, format: CaseFormat): Column[] {
  const { units, language } = format;
  const t = text[language];
  const column = (key: Field, kind: Column['kind'], width: number, more?: Partial<Column>): Column => ({
    key,
    kind,
    width,
    title: fieldTitle(key, language),
    fallback: FIELD_DEFAULTS[key],
    optional: key in FIELD_DEFAULTS,
    uncommon: isUncommon(list, key) || FINER_FIELDS.includes(key),
    ...more,
  });
  const ids = (of: ListName) => itemsOf(theCase, of).map(({ id }) => id);
  const bus = (key: Field) =>
    column(key, 'choice', list === 'lines' ? 5.25 : 4.25, { options: ids('buses') });
  // Last, so that a phone shows a name with its numbers. With one bus there is nothing to choose.
  const place = theCase.buses.length > 1 ? [bus('bus')] : [];
  const [power, price] = [units.power, units.price].map((unit) => ({ unit }));
  const storage = (key: Field, kind: Column['kind'], width: number) =>
    column(key, kind, width, { unit: units.storage, ...takingShares(key) });
  const hydros = list === 'hydros' ? hydrosByStorage(theCase).map(({ id }) => id) : [];
  const longestId = ids(list).reduce((most, { length }) => Math.max(most, length), 0);
  const name = column('id', 'text', clamp(2.5 + longestId / 2, 4, 6));

  switch (list) {
    case 'thermals':
      return [
        name,
        column('fuel', 'text', 5.5, { optional: true, names: fuelNames(theCase, format) }),
        column('cost', 'series', 6.5, price),
        column('min', 'series', 6.25, power),
        column('max', 'series', 6.25, power),
        column('firstStage', 'flag', 3.25),
        column('leadStages', 'number', 6.5, { placeholder: '' }),
        ...place,
        column('emissions', 'number', 5.25, { unit: `t/${units.energy}` }),
      ];
    case 'renewables':
      return [
        name,
        column('available', 'series', 8, power),
        ...variationColumns(list, theCase, format),
        ...place,
      ];
    case 'hydros':
      return [
        name,
        storage('maxStorage', 'series', 8.25),
        storage('minStorage', 'series', 7.5),
        storage('initialStorage', 'number', 7.5),
        column('maxTurbine', 'series', 8.25),
        column('productivity', 'number', 7.5, { unit: t.perFlow(units.power) }),
        ...place,
        ...(hydros.length > 1
          ? [
              column('downstream', 'choice', 6.5, {
                options: hydros,
                optional: true,
                placeholder: '–',
              }),
              spillColumn(hydros, format),
            ]
          : []),
        column('minOutflow', 'series', 7),
        column('shortfallCost', 'number', 7.5, {
          unit: t.perFlowHour,
          optional: true,
          placeholder: t.lastResort,
        }),
        column('spillCost', 'number', 7.5, { unit: t.perFlowHour }),
        ...targetColumns(format),
      ];
    case 'buses':
      return [
        name,
        column('demand', 'series', 7.5, power),
        column('deficit', 'tiers', 6.5, price),
        ...variationColumns(list, theCase, format),
      ];
    case 'lines':
      return [
        name,
        bus('from'),
        bus('to'),
        column('capacity', 'series', 8, power),
        column('reverseCapacity', 'series', 7.5, { ...power, optional: true, placeholder: t.same }),
        column('reactance', 'number', 5.25, { optional: true, placeholder: t.transport }),
        column('cost', 'number', 5.5, { ...price, optional: true, fallback: 0 }),
      ];
  }
}

/** `unused` counts the uncommon columns that the case has no value in. They are left out unless `showAll`. */
export function useItemSheet(list: ListName, showAll: boolean): Sheet & { unused: number } {
  const current = useCaseStore((store) => store.current);
  const original = useCaseStore((store) => store.original);
  const earlier = useEarlier();
  const format = useCaseFormat(current);

  return useMemo(() => {
    const rowNames = itemsOf(current, list).map(({ id }) => id);
    const earlierRows = new Map(itemsOf(earlier, list).map(({ id }, row) => [id, row]));
    const sheet: Sheet = {
      key: list,
      label: text[format.language].lists[list].title,
      columns: columnsOf(list, current, format),
      rowNames,
      pathOf: (row, { key }) => [list, row, key],
      earlier(row, { key, derived }) {
        const earlierRow = earlierRows.get(rowNames[row]);
        if (earlierRow === undefined) return undefined;
        if (derived) return { value: derived.read(earlier, earlierRow) };
        return { value: Reflect.get(itemsOf(key === 'id' ? original : earlier, list)[earlierRow], key) };
      },
      series: {
        writeBase: (theCase, row, { key }, base) =>
          produce(theCase, (draft) => setBase(itemsOf(draft, list)[row], key as Field, base)),
        reset(theCase, row, { key }) {
          const source = itemsOf(earlier, list)[earlierRows.get(rowNames[row]) ?? -1];
          return produce(theCase, (draft) => copySeries(itemsOf(draft, list)[row], source, key as Field));
        },
      },
      write(theCase, row, { key }, value) {
        if (key === 'firstStage' && !value) {
          const flexible = setAt(theCase, [list, row, 'leadStages'], undefined);
          return setAt(flexible, [list, row, key], undefined);
        }
        // Nothing refers to a plant or a line by its name.
        if (key !== 'id' || list === 'thermals' || list === 'lines') return undefined;
        const names = new Map([[itemsOf(theCase, list)[row].id, String(value)]]);
        return produce(theCase, (draft) => renameItems(draft, list, names));
      },
    };
    const used = sheet.columns.filter(
      (column) =>
        !column.uncommon ||
        rowNames.some((_, row) =>
          [readCell(current, sheet, row, column), sheet.earlier(row, column)?.value].some(
            (value) => !isSameIn(column, value, undefined),
          ),
        ),
    );
    return { ...sheet, columns: showAll ? sheet.columns : used, unused: sheet.columns.length - used.length };
  }, [list, showAll, current, original, earlier, format]);
}
