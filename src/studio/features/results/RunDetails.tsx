import type { ReactNode } from 'react';
import type { Outcome } from '../../state/outcome';
import { distanceOf, type TrainedName, type Training } from '../../../engine/study';
import { Columns, Section, Table, Term } from '../../kit/controls';
import { glossary, names, useCaseFormat, useText } from '../../kit/words';
import { detailsText } from './details-text';
import styles from './Results.module.css';
import { TRAINED } from '../../kit/analysis/verdict';

type Fact = [heading: ReactNode, describe: (training: Training, policy: TrainedName) => string | undefined];

interface RunDetailsProps {
  outcome: Outcome;
  as?: typeof Section;
  /** A chart to go beside the facts. */
  children?: ReactNode;
}

export function RunDetails({ outcome, as: Frame = Section, children }: RunDetailsProps) {
  const { case: theCase, settings, result } = outcome;
  const t = useText(detailsText);
  const terms = useText(glossary);
  const { methods } = useText(names);
  const format = useCaseFormat(theCase);
  const { trainings, simulations, solves, riskAverse } = result;
  const policies = TRAINED.filter((policy) => trainings[policy]);
  const slowSolves = solves.highs + (solves.precise ?? 0);
  const percent = (share?: number) => (share === undefined ? undefined : format.percent(share));

  const distance: Fact = [
    <Term name="distance" />,
    (_, policy) => {
      const apart = distanceOf(result, policy);
      return apart && format.share(apart);
    },
  ];
  const facts: Fact[] = [
    [t.method, ({ method }) => methods[method]],
    [
      result.rounds ? <Term name="cut">{t.cuts}</Term> : <Term name="iteration">{t.iterations}</Term>,
      ({ iterations }) => format.number(iterations),
    ],
    [
      t.stoppedBy,
      ({ stopReason }) =>
        stopReason && (result.rounds && stopReason === 'iterations' ? t.cutLimit : t.reasons[stopReason]),
    ],
    [t.trainingTime, ({ seconds }) => format.duration(seconds)],
    [riskAverse ? t.riskBound : <Term name="lowerBound" />, ({ lowerBound }) => format.money(lowerBound, 4)],
    [t.fullCost, (_, policy) => simulations[policy] && format.estimate(simulations[policy].fullCost)],
    ...(riskAverse ? [] : [distance]),
    [t.deficitProbability, (_, policy) => percent(simulations[policy]?.deficitProbability)],
  ];

  return (
    <Frame title={t.title}>
      <Columns min={24}>
        <div className={styles.details}>
          <Table label={t.title}>
            <thead>
              <tr>
                <td />
                {policies.map((policy) => (
                  <th key={policy} scope="col">
                    {terms[policy].name}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {facts.map(([heading, describe], row) => (
                <tr key={row}>
                  <th scope="row">{heading}</th>
                  {policies.map((policy) => (
                    <td key={policy}>{describe(trainings[policy] as Training, policy) ?? '–'}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </Table>
        </div>
        {children}
      </Columns>
      <p className={styles.small}>
        {t.seed(String(settings.seed))}{' '}
        {slowSolves > 0 &&
          t.slowSolves(format.number(slowSolves), format.number(slowSolves + solves.fastPath))}{' '}
        {outcome.parent ? t.imported(outcome.parent) : result.reused && t.reused}
      </p>
    </Frame>
  );
}
