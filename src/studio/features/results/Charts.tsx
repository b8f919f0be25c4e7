import { memo, useState } from 'react';
import type { StudiedCase } from '../../../engine/analysis';
import type { Case } from '../../../engine/case';
import {
  fanOf,
  POLICIES,
  QUANTITIES,
  type Quantity,
  type SeriesName,
  type Simulation,
  type StudyResult,
} from '../../../engine/study';
import { PolicyPicker, usePolicy } from '../../kit/analysis/PolicyPicker';
import { hasQuantity, unitOf } from '../../kit/analysis/quantities';
import { simulatedPolicies, type SimulatedProps } from '../../kit/analysis/simulated';
import { ChartSubject, FanChart, FanKey, usePolicySeries } from '../../kit/charts';
import { Button } from '../../kit/controls';
import { fitsPicture } from '../../kit/system/limits';
import { names, type TermName, useCaseFormat, useText } from '../../kit/words';
import { useEdit } from './compare/use-edit';
import styles from './Results.module.css';
import { text } from './text';
import { BASELINE_LOOK, BoundsChart, CHART_HEIGHT } from './TrainingChart';
import { usePlaceAndStorage } from './use-storage';

const SOURCES = [
  { quantity: 'hydro', color: 'var(--water)', marker: 'circle' },
  { quantity: 'firstStageThermal', color: 'var(--series-1)', dash: '6 3', marker: 'square' },
  { quantity: 'secondStageThermal', color: 'var(--series-2)', dash: '2 2.5', marker: 'triangle' },
] as const;

/** One thing to chart. */
interface Subject {
  title: string;
  term?: TermName;
  unit: string;
  name: SeriesName;
}

/** Undefined where a case has nothing to show: no storage without a reservoir. */
function sourcedFan(of: Case, simulation: Simulation, name: SeriesName) {
  const quantity = QUANTITIES.find((one) => one === name.quantity);
  const fan = quantity && !hasQuantity(of, name.bus, quantity) ? undefined : fanOf(of, simulation, name);
  return fan && { fan, source: { simulation, name } };
}

interface FansProps extends SimulatedProps {
  baseline?: StudiedCase;
  place: Pick<ReturnType<typeof usePlaceAndStorage>, 'bus' | 'hydro' | 'storage'>;
  sideBySide: boolean;
}

const Fans = memo(
  function Fans({ theCase, simulations, baseline, place: { bus, hydro, storage }, sideBySide }: FansProps) {
    const t = useText(text);
    const { quantities } = useText(names);
    const format = useCaseFormat(theCase);
    const seriesOf = usePolicySeries();
    const all = simulatedPolicies(simulations);
    const policy = usePolicy(all.map((one) => one.policy));
    const chosen = simulations[policy];
    if (!chosen) return null;

    const subjectOf = (quantity: Quantity, term?: TermName): Subject => ({
      title: [quantities[quantity], bus].filter(Boolean).join(', '),
      term,
      unit: unitOf(quantity, format),
      name: { quantity, bus },
    });
    const baselineOf = ({ name }: Subject, label: string) => {
      const simulation = baseline?.result.simulations[policy];
      const fan = baseline && simulation && sourcedFan(baseline.case, simulation, name)?.fan;
      return fan ? [{ ...BASELINE_LOOK, label, values: fan.mean }] : [];
    };
    const common = { format, height: CHART_HEIGHT, withKey: false };

    /** One policy's bands and the others' means, or else each policy's bands in a panel of its own. */
    function chartOf(subject: Subject) {
      const { name, ...frame } = subject;
      const fans = all.flatMap((one) => {
        const found = sourcedFan(theCase, one.simulation, name);
        return found ? { ...seriesOf(one.policy), ...found, isChosen: one.policy === policy } : [];
      });
      const means = fans
        .filter(({ isChosen }) => !isChosen)
        .map(({ fan, source, ...look }) => ({ ...look, values: fan.mean }));
      const drawn = sideBySide
        ? { series: fans, sideBySide: fans.length > 1 }
        : {
            series: fans.filter(({ isChosen }) => isChosen),
            lines: [...means, ...baselineOf(subject, t.baseline)],
          };
      return fans.length > 0 && <FanChart key={frame.title} {...frame} {...common} {...drawn} />;
    }

    const sources = SOURCES.flatMap(({ quantity, ...look }) => {
      const subject = subjectOf(quantity);
      const found = sourcedFan(theCase, chosen, subject.name);
      return found ? { ...look, label: t.sources[quantity], ...found, subject } : [];
    });
    const dispatch = sources.length > 0 && (
      <FanChart
        {...common}
        title={[t.dispatch, bus].filter(Boolean).join(', ')}
        unit={format.units.power}
        series={sources}
        lines={sources.flatMap(({ subject, label }) =>
          baselineOf(subject, `${t.baseline}: ${label}`).map((line) => ({ ...line, inLegend: t.baseline })),
        )}
      />
    );
    const deficit = subjectOf('deficit', 'deficit');
    const hasDeficit = all.some(({ simulation }) =>
      sourcedFan(theCase, simulation, deficit.name)?.fan.mean.some(Boolean),
    );
    // Results that earlier releases saved have volumes alone.
    const stored = chosen.storedEnergy
      ? { ...storage, term: 'storage' as const }
      : subjectOf('storage', 'storage');
    return (
      <ChartSubject value={{ theCase, policies: sideBySide ? all.map((one) => one.policy) : [policy] }}>
        {sideBySide ? sources.map(({ subject }) => chartOf(subject)) : dispatch}
        {chartOf(subjectOf('spotPrice', 'spotPrice'))}
        {(hydro !== undefined || hasQuantity(theCase, bus, 'storage')) && chartOf(stored)}
        {sideBySide && hasDeficit && chartOf(deficit)}
      </ChartSubject>
    );
  },
  // The bounds change several times a second, and the fans only with a new simulation.
  (before, now) =>
    (['theCase', 'simulations', 'sideBySide'] as const).every((prop) => before[prop] === now[prop]) &&
    before.baseline?.result.simulations === now.baseline?.result.simulations &&
    before.place.storage.title + before.place.storage.unit ===
      now.place.storage.title + now.place.storage.unit &&
    before.place.hydro === now.place.hydro,
);

/** Bounds, dispatch, spot price and storage. After an edit, the baseline's mean stays on each as a faint line. */
export function Charts({ theCase, result, stale }: { theCase: Case; result: StudyResult; stale: boolean }) {
  const t = useText(text);
  const { picker, ...place } = usePlaceAndStorage(theCase);
  const [sideBySide, setSideBySide] = useState(false);
  const edit = useEdit();
  const baseline = edit?.isComparable && !stale ? edit.before : undefined;
  const offered = result.trainings.consistent ? POLICIES : POLICIES.slice(0, 1);
  return (
    <section aria-label={t.operation}>
      <div className={styles.choices}>
        {!sideBySide && <PolicyPicker offered={offered} />}
        {picker}
        <Button
          variant="quiet"
          size="small"
          aria-pressed={sideBySide}
          onClick={() => setSideBySide(!sideBySide)}
        >
          {t.sideBySide}
        </Button>
        <FanKey />
      </div>
      <div
        className={styles.charts}
        data-layout={sideBySide ? 'sideBySide' : fitsPicture(theCase) ? 'row' : 'grid'}
      >
        <BoundsChart theCase={theCase} result={result} baseline={baseline?.result} />
        <Fans {...{ theCase, baseline, place, sideBySide }} simulations={result.simulations} />
      </div>
    </section>
  );
}
