import { seriesMax, type Case } from '../../../engine';
import { snap, sum } from './solving/numbers';
import type { Operation } from './solving/operation';
import { nameIn } from './solving/steps/sheet';
import { seriesLook } from '../../kit/charts/series';
import { useCaseFormat, useText } from '../../kit/words';
import styles from './OperationCard.module.css';
import { text } from './text';
import { labelOf } from './wording';

/** Each reservoir, filled to its storage. */
export function Tanks({ theCase, storage }: { theCase: Case; storage: number[] }) {
  const t = useText(text);
  const format = useCaseFormat(theCase);
  return theCase.hydros?.map(({ id, maxStorage }, hydro) => (
    <div key={id} className={styles.reservoir}>
      <div className={styles.tank}>
        <div style={{ height: `${(100 * storage[hydro]) / (seriesMax(maxStorage) || 1)}%` }} />
      </div>
      <span className="visually-hidden">{t.storage}</span>
      <span>{nameIn(theCase.hydros, hydro)}</span>
      <strong>{format.storage(snap(storage[hydro]))}</strong>
    </div>
  ));
}

/** One stage at a glance: the water left, who met the demand, and at what price and cost. */
export function OperationCard({ theCase, operation }: { theCase: Case; operation: Operation }) {
  const t = useText(text);
  const format = useCaseFormat(theCase);
  const [deficit, spilled] = [operation.deficit, operation.spilled].map((values) => snap(sum(values)));
  const supplies = [
    ...(theCase.hydros?.length
      ? [{ label: t.hydro, color: 'var(--water)', power: sum(operation.hydro) }]
      : []),
    ...theCase.thermals.map(({ id }, plant) => ({
      label: id,
      color: seriesLook(plant).color,
      power: operation.thermals[plant],
    })),
    ...(deficit > 0 ? [{ label: t.deficit, color: 'var(--danger)', power: deficit }] : []),
  ];
  const facts = [
    ...supplies.map(({ label, color, power }) => ({ label, color, value: format.power(snap(power)) })),
    ...(spilled > 0 ? [{ label: t.spilled, value: format.number(spilled) }] : []),
    ...operation.spotPrice.map((price, bus) => ({
      label: labelOf(t.price, nameIn(theCase.buses, bus)),
      value: format.price(snap(price)),
    })),
    { label: t.cost, value: format.money(snap(operation.cost)) },
  ];
  return (
    <div className={styles.card}>
      <Tanks theCase={theCase} storage={operation.storage} />
      <div className={styles.dispatch}>
        <div className={styles.mix}>
          {supplies.map(({ color, power }, index) => (
            <div key={index} style={{ flexGrow: 1000 * power, background: color }} />
          ))}
        </div>
        <dl>
          {facts.map((fact, index) => (
            <div key={index}>
              <dt>
                {'color' in fact && <i style={{ background: fact.color }} />}
                {fact.label}
              </dt>
              <dd>{fact.value}</dd>
            </div>
          ))}
        </dl>
        {operation.usesSlack && <p className={styles.warning}>{t.usesSlack}</p>}
      </div>
    </div>
  );
}
