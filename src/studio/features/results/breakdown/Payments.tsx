import { emissionsOf } from '../../../../engine/study';
import { Figures } from '../../../kit/analysis/Figures';
import { AmountChart } from '../../../kit/charts';
import { Columns, Stack } from '../../../kit/controls';
import { names, useCaseFormat, useText } from '../../../kit/words';
import styles from '../Results.module.css';
import { costParts, tonnesOf, total, withUnit, type PartProps } from './figures';
import { text } from './text';

/** Where the cost goes, and what demand would pay at spot prices. */
export function Payments({ theCase, simulation, breakdown }: PartProps) {
  const t = useText(text);
  const { wholeSystem } = useText(names);
  const format = useCaseFormat(theCase);
  const cost = simulation.cost.mean;
  const [tonnes, carbon] = [emissionsOf(theCase, breakdown), breakdown.costs.carbon ?? 0];
  const buses = theCase.buses
    .map(({ id, demand }, bus) => ({ id, demand, ...breakdown.buses[bus] }))
    .filter(({ demand }) => demand);

  return (
    <Columns min={20}>
      <AmountChart
        title={t.split}
        unit={format.money(cost)}
        note={breakdown.costs.mustRun > 0 && t.mustRunNote}
        headings={[t.part, t.cost]}
        rows={costParts(theCase, breakdown, format.language).map((part) => ({
          ...part,
          text: `${format.money(part.value)} (${format.percent(cost > 0 ? part.value / cost : 0)})`,
        }))}
      />
      <Stack>
        {tonnes > 0 && (
          <p data-testid="emissions">
            {t.emitted(tonnesOf(tonnes, format))}{' '}
            {carbon > 0 && t.taxApart(format.money(carbon), format.money(cost - carbon))}
          </p>
        )}
        <h3>{t.bills}</h3>
        <Figures
          label={t.bills}
          headings={[
            t.subsystem,
            withUnit(t.meanPrice, format.units.price),
            withUnit(t.bill, format.units.money),
          ]}
        >
          {buses.map(({ id, price, bill }) => (
            <tr key={id}>
              <th scope="row">{theCase.buses.length > 1 ? id : wholeSystem}</th>
              <td>{format.fixed(price, 2)}</td>
              <td>{format.amount(bill)}</td>
            </tr>
          ))}
          {buses.length > 1 && (
            <tr>
              <th scope="row">{wholeSystem}</th>
              <td />
              <td>{format.amount(total(buses.map(({ bill }) => bill)))}</td>
            </tr>
          )}
        </Figures>
        <p className={styles.small}>{t.billsNote}</p>
      </Stack>
    </Columns>
  );
}
