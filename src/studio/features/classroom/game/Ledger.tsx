import type { Case } from '../../../../engine/case';
import { conditionsOf, uncertainConditions } from '../solving/conditions';
import type { Review, StageReview } from '../solving/game-review';
import { snap, sum } from '../solving/numbers';
import type { Operation } from '../solving/operation';
import { usePolicySeries } from '../../../kit/charts/series';
import { Table } from '../../../kit/controls';
import { useCaseFormat, useText } from '../../../kit/words';
import { text as sharedText } from '../text';
import { labelOf } from '../wording';
import styles from './Game.module.css';
import { text } from './text';
import { unmet } from './unmet';

/** Each stage as the player ran it, over the same stage as the consistent policy did. */
export function Ledger({ theCase, review: { stages } }: { theCase: Case; review: Review }) {
  const t = { ...useText(sharedText), ...useText(text) };
  const format = useCaseFormat(theCase);
  const { units } = format;
  const { hydros = [] } = theCase;
  const sides = [
    { side: 'yours', label: t.you, color: undefined },
    { side: 'theirs', ...usePolicySeries()('consistent') },
  ] as const;

  const flexible = ({ thermals }: Operation) =>
    sum(thermals.filter((_, plant) => !theCase.thermals[plant].firstStage));
  const others = theCase.thermals.filter(({ firstStage }) => !firstStage);
  const outcomes = [
    { label: others.length === 1 ? others[0].id : t.flexible, read: flexible, isShown: others.length > 0 },
    {
      label: t.deficit,
      read: unmet,
      isShown: stages.some(({ yours, theirs }) => unmet(yours) + unmet(theirs) > 0),
    },
  ].filter(({ isShown }) => isShown);
  const headings = [
    ...stages[0].committed.map(({ name }) => [name, units.power]),
    ...stages[0].kept.map(({ name }) => [
      labelOf(t.kept, hydros.length > 1 ? name : undefined),
      units.storage,
    ]),
    ...outcomes.map(({ label }) => [label, units.power]),
    [t.cost, units.money],
  ];

  const whatCame = (operation: Operation) =>
    uncertainConditions(theCase)
      .map((one) => `${t[one]} ${format.number(snap(conditionsOf(operation)[one]))}`)
      .join(' · ');

  const cells = (stage: StageReview, side: 'yours' | 'theirs') => (
    <>
      {[...stage.committed, ...stage.kept].map((decision, index) => {
        const Value = decision.differs && side === 'theirs' ? 'mark' : 'span';
        return (
          <td key={index}>
            <Value>{format.number(decision[side])}</Value>
          </td>
        );
      })}
      {outcomes.map(({ label, read }) => (
        <td key={label}>{format.number(snap(read(stage[side])))}</td>
      ))}
      <td>{format.amount(snap(stage[side].cost))}</td>
    </>
  );

  return (
    <div className={styles.ledger}>
      <Table label={t.ledger}>
        <thead>
          <tr>
            <th scope="col">{t.ledger}</th>
            {headings.map(([label, unit], index) => (
              <th key={index} scope="col">
                {label} <small>{unit}</small>
              </th>
            ))}
          </tr>
        </thead>
        {stages.map((stage, index) => (
          <tbody key={index}>
            <tr>
              <th scope="rowgroup" colSpan={headings.length + 1}>
                {t.stage(index + 1)} · {whatCame(stage.yours)}
              </th>
            </tr>
            {sides.map(({ side, label, color }) => (
              <tr key={side}>
                <th scope="row" style={{ color }}>
                  {label}
                </th>
                {cells(stage, side)}
              </tr>
            ))}
          </tbody>
        ))}
      </Table>
    </div>
  );
}
