import { useState } from 'react';
import {
  MEASURES,
  POLICIES,
  QUANTITIES,
  type Between,
  type CostChanges,
  type Measure,
  type PolicyName,
  type Quantity,
  type StudiedCase,
  type StudyResult,
} from '../../../engine';
import { placeOf, PlaceSelect } from '../../kit/analysis/PlaceSelect';
import { hasQuantity, unitOf } from '../../kit/analysis/quantities';
import { text as sharedText } from '../../kit/analysis/text';
import { LineChart, usePolicySeries } from '../../kit/charts';
import { Columns, Section, Table, Term } from '../../kit/controls';
import { names, useCaseFormat, useText } from '../../kit/words';
import { changeInBrief } from './describe';
import { text } from './text';

interface DifferencesProps {
  before: StudiedCase;
  after: StudiedCase;
  /** Absent until the comparison has ended. */
  changes?: CostChanges;
  policy: PolicyName;
}

/** A difference below this share of the figures is the solver's rounding, which an axis would magnify. */
const ROUNDING = 1e-7;

function costOf({ simulations, differences }: StudyResult, measure: Measure) {
  const policy = POLICIES.find((name) => name === measure);
  return policy ? simulations[policy]?.cost : differences?.[measure as Between];
}

/** The change in every cost, and the difference of the two runs' means in each stage. */
export function Differences({ before, after, changes, policy }: DifferencesProps) {
  const t = useText(text);
  const shared = useText(sharedText);
  const { quantities } = useText(names);
  const format = useCaseFormat(after.case);
  const look = usePolicySeries()(policy);
  const [chosen, setBus] = useState<string>();
  const bus = after.case.buses.at(placeOf(after.case, chosen))?.id;
  const isNewBus = bus !== undefined && !before.case.buses.some(({ id }) => id === bus);

  function differenceOf(quantity: Quantity) {
    const [then, now] = [before, after].map(
      (run) => run.result.simulations[policy]?.fans[quantity][placeOf(run.case, bus)].mean ?? [],
    );
    return now.map((value, x) => {
      const y = value - (isNewBus ? 0 : then[x]);
      return { x, y: Math.abs(y) > ROUNDING * (1 + Math.abs(value)) ? y : 0 };
    });
  }

  return (
    <>
      {changes && (
        <Table label={t.costs}>
          <thead>
            <tr>
              <th scope="col">{shared.measure}</th>
              <th scope="col">{t.baseline}</th>
              <th scope="col">{shared.change}</th>
            </tr>
          </thead>
          <tbody>
            {MEASURES.filter((measure) => changes[measure]).map((measure) => {
              const cost = costOf(before.result, measure);
              return (
                <tr key={measure}>
                  <th scope="row">
                    <Term name={measure} />
                  </th>
                  <td>{cost && format.estimate(cost)}</td>
                  <td>{changeInBrief(changes[measure], format)}</td>
                </tr>
              );
            })}
          </tbody>
        </Table>
      )}
      <Section
        title={shared.stageByStage}
        lead={[t.stagesLead, !after.result.simulations[policy]?.exact && t.stagesLuck]
          .filter(Boolean)
          .join(' ')}
        actions={<PlaceSelect theCase={after.case} bus={bus} onChange={setBus} />}
      >
        <Columns min={20}>
          {QUANTITIES.filter((quantity) =>
            [before, after].some((run) => hasQuantity(run.case, bus, quantity)),
          ).map((quantity) => (
            <LineChart
              key={quantity}
              title={t.changeIn([quantities[quantity], bus].filter(Boolean).join(', '))}
              unit={unitOf(quantity, format)}
              series={[{ ...look, dash: undefined, points: differenceOf(quantity) }]}
              xLabel={t.stage}
              formatX={format.shortStage}
              includeY={[0]}
              height={11}
            />
          ))}
        </Columns>
      </Section>
    </>
  );
}
