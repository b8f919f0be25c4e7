import { discountedYears, itemEarnings, type ItemEarning } from '../../../../engine/study';
import { useCaseStore } from '../../../state/case';
import { Columns, Stack } from '../../../kit/controls';
import { fuelName, useCaseFormat, useText } from '../../../kit/words';
import styles from '../Results.module.css';
import { withUnit, type PartProps } from './figures';
import { FirstRows } from './FirstRows';
import { text } from './text';

/** A figure below this share of the cost is the solver's rounding. */
const ROUNDING = 1e-9;

/** What each plant and line earns at spot prices, and what one more unit of it is worth. */
export function Earnings({ theCase, simulation, breakdown }: PartProps) {
  const t = useText(text);
  const format = useCaseFormat(theCase);
  const original = useCaseStore((store) => store.original);
  const years = discountedYears(theCase);
  const { money, power } = format.units;
  const perYear = (total: number) =>
    Math.abs(total) > ROUNDING * simulation.cost.mean ? total / (years ?? 1) : 0;
  const amount = (total: number) =>
    format.amount(simulation.exact ? perYear(total) : Number(perYear(total).toPrecision(3)));
  const fuels = new Map(
    theCase.thermals.map(({ id, fuel }) => [id, fuel && fuelName(fuel, format.language)]),
  );
  const ends = new Map(theCase.lines?.map(({ id, from, to }) => [id, `${from}–${to}`]));
  const detailOf = ({ kind, id }: ItemEarning) =>
    kind === 'thermal' ? fuels.get(id) : kind === 'line' ? ends.get(id) : t.kinds[kind];
  // What the user has added is what they came to see.
  const isNew = ({ kind, id }: ItemEarning) => Number(!original[`${kind}s`]?.some((item) => item.id === id));
  const items = itemEarnings(theCase, breakdown).sort((a, b) => isNew(b) - isNew(a) || b.margin - a.margin);

  const table = (
    label: string,
    heading: string,
    some: ItemEarning[],
    columns: [string, 'revenue' | 'margin' | 'worth'][],
  ) =>
    some.length > 0 && (
      <Stack>
        <h3>{withUnit(label, years ? t.aYear(money) : money)}</h3>
        <FirstRows
          label={label}
          headings={[heading, ...columns.map(([title]) => title)]}
          rows={some.map((item) => (
            <tr key={`${item.kind} ${item.id}`}>
              <th scope="row">
                {item.id} <small>{detailOf(item)}</small>
              </th>
              {columns.map(([, figure]) => (
                <td key={figure}>{amount(item[figure])}</td>
              ))}
            </tr>
          ))}
        />
      </Stack>
    );
  const [lines, plants] = [true, false].map((isLine) =>
    items.filter(({ kind }) => (kind === 'line') === isLine),
  );
  return (
    <>
      <Columns min={22}>
        {table(t.plantEarnings, t.plant, plants, [
          [t.revenue, 'revenue'],
          [t.margin, 'margin'],
          [t.oneMore(power), 'worth'],
        ])}
        {table(t.lineEarnings, t.line, lines, [
          [t.rent, 'revenue'],
          [t.oneMore(power), 'worth'],
        ])}
      </Columns>
      <p className={styles.small}>
        {t.earningsNote(t.oneMore(power))} {lines.length > 0 && t.rentNote}
      </p>
    </>
  );
}
