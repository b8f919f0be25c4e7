import { QUANTITIES, type PolicyName, type Quantity } from '../../../../engine/study';
import type { StudiedCase } from '../../../../engine/analysis';
import { placeOf, usePlace } from '../../../kit/analysis/use-place';
import { fansByPlace, hasQuantity } from '../../../kit/analysis/quantities';
import { text as sharedText } from '../../../kit/analysis/text';
import { StageChart, usePolicySeries } from '../../../kit/charts';
import { Columns, Section } from '../../../kit/controls';
import { names, useCaseFormat, useText } from '../../../kit/words';
import styles from './Compare.module.css';
import { text } from './text';

interface DifferencesProps {
  before: StudiedCase;
  after: StudiedCase;
  policy: PolicyName;
}

/** A difference below this share of the figures is the solver's rounding, which an axis would magnify. */
const ROUNDING = 1e-7;

/** The difference of the two runs' means in each stage. */
export function Differences({ before, after, policy }: DifferencesProps) {
  const t = useText(text);
  const shared = useText(sharedText);
  const { quantities } = useText(names);
  const format = useCaseFormat(after.case);
  const look = usePolicySeries()(policy);
  const { bus, picker } = usePlace(after.case);
  const isNewBus = bus !== undefined && !before.case.buses.some(({ id }) => id === bus);

  function differenceOf(quantity: Quantity) {
    const runs = [before, after];
    const { unit, fans } = fansByPlace(
      quantity,
      runs.map(({ result }) => result.simulations[policy]),
      format,
    );
    const [then, now] = runs.map((run, at) => fans[at][placeOf(run.case, bus)]?.mean ?? []);
    const values = now.map((value, x) => {
      const y = value - (isNewBus ? 0 : then[x]);
      return Math.abs(y) > ROUNDING * (1 + Math.abs(value)) ? y : 0;
    });
    return { quantity, unit, values };
  }

  const all = QUANTITIES.filter((quantity) =>
    [before, after].some((run) => hasQuantity(run.case, bus, quantity)),
  ).map(differenceOf);
  const moved = all.filter(({ values }) => values.some(Boolean));
  const unchanged = all.filter((one) => !moved.includes(one)).map(({ quantity }) => quantities[quantity]);

  return (
    <Section
      title={shared.stageByStage}
      lead={[t.stagesLead, !after.result.simulations[policy]?.exact && t.stagesLuck]
        .filter(Boolean)
        .join(' ')}
      actions={picker}
    >
      {moved.length > 0 && (
        <Columns min={20}>
          {moved.map(({ quantity, unit, values }) => (
            <StageChart
              key={quantity}
              title={t.changeIn([quantities[quantity], bus].filter(Boolean).join(', '))}
              unit={unit}
              series={[{ ...look, dash: undefined, values }]}
              format={format}
              height={11}
              shaded
            />
          ))}
        </Columns>
      )}
      {unchanged.length > 0 && <p className={styles.quiet}>{t.unchanged(unchanged.join('; '))}</p>}
    </Section>
  );
}
