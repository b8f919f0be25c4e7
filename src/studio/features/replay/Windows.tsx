import { useMemo, useState } from 'react';
import {
  expectedInflowPower,
  notableWindows,
  yearsOf,
  type RecordWindow,
  type Replay,
} from '../../../engine/analysis';
import { countStages } from '../../../engine/case';
import type { ReplayInput } from './store';
import type { Findings } from '../../state/task';
import { FanGrid } from '../../kit/analysis/FanGrid';
import { Finding } from '../../kit/analysis/Finding';
import { PolicyPicker, usePolicy } from '../../kit/analysis/PolicyPicker';
import { Setup } from '../../kit/analysis/Setup';
import { text as sharedText } from '../../kit/analysis/text';
import { usePolicySeries } from '../../kit/charts';
import { Segmented, Select } from '../../kit/controls';
import { type CaseFormat, useCaseFormat, useText } from '../../kit/words';
import { Notable } from './Notable';
import { text } from './text';
import { WindowCosts } from './WindowCosts';

/** The window's inflow against the record's, and the record's against what the policies were trained for. */
function describeDryness(
  { case: theCase, windows, synthetic }: ReplayInput,
  { inflowPower }: RecordWindow,
  format: CaseFormat,
) {
  const t = text[format.language];
  const mean = windows.reduce((sum, window) => sum + window.inflowPower, 0) / windows.length;
  const expected = expectedInflowPower(theCase);
  if (mean <= 0 || expected <= 0) return undefined;
  const rank = 1 + windows.filter((window) => window.inflowPower < inflowPower).length;
  return [
    t.dryness(format.percent(inflowPower / mean, 0), format.number(rank), format.number(windows.length)),
    ...(synthetic ? [] : [t.againstModel(format.percent(mean / expected, 0))]),
  ].join(' ');
}

interface WindowsProps extends Findings<ReplayInput, Replay> {
  /** The first year of the picked window. By default it is the driest. */
  year?: number;
  onPick(year: number): void;
  /** Names the windows that could not be replayed. */
  leftOut: string | false;
}

export function Windows({ input, parts, year, onPick, leftOut }: WindowsProps) {
  const { windows, result } = input;
  const t = useText(text);
  const { policies } = useText(sharedText);
  const format = useCaseFormat(input.case);
  const seriesOf = usePolicySeries();
  const [fans, setFans] = useState<'ofRecord' | 'ofModel'>('ofRecord');
  const offered = parts.map((part) => part.policy);
  const policy = usePolicy(offered);
  const replay = parts[offered.indexOf(policy)];
  const { simulation, traces, storedEnergy } = replay;
  const notable = notableWindows(windows, replay);
  const chosen = windows.findIndex(({ firstYear }) => firstYear === year);
  const picked = chosen < 0 ? notable.driest : chosen;
  // The charts are dated by the window that they draw.
  const firstYear = input.synthetic ? input.case.horizon.firstYear : windows[picked].firstYear;
  const dated = useMemo(
    () => ({ ...input.case, horizon: { ...input.case.horizon, firstYear } }),
    [input.case, firstYear],
  );
  const nameOf = (window: RecordWindow) =>
    input.synthetic ? t.syntheticYears(yearsOf(window), window.lastYear > window.firstYear) : yearsOf(window);
  const names = windows.map(nameOf);
  const name = names[picked];
  const tagsOf = (window: number) =>
    [
      window === notable.driest && t.tags.driest,
      window === notable.dearest[0] && t.tags.dearest,
      notable.withDeficit.includes(window) && t.tags.deficit,
    ].filter(Boolean);
  const labelOf = (window: number) =>
    tagsOf(window).length > 0 ? `${names[window]} (${tagsOf(window).join(', ')})` : names[window];
  const marked = [...new Set([notable.driest, notable.dearest[0] ?? picked, picked])];
  const modelled = result.simulations[policy];
  const behind =
    fans === 'ofModel' && modelled
      ? { label: t.modelPaths, simulation: modelled }
      : { label: t.recordWindows, simulation };
  const trust = [
    describeDryness(input, windows[picked], format),
    !input.synthetic &&
      !format.calendar.period &&
      t.stepPerStage(countStages(1, input.period, format.language)),
    leftOut,
  ];

  return (
    <>
      <Finding
        trust={trust}
        usedSlack={parts.some((part) => part.simulation.warnings.some(({ isMinor }) => !isMinor))}
      >
        {t.finding(
          name,
          policies[policy],
          format.money(simulation.pathCosts[picked]),
          format.money(simulation.cost.mean),
        )}
      </Finding>
      <Notable
        notable={notable}
        names={names}
        picked={picked}
        onPick={(window) => onPick(windows[window].firstYear)}
      />
      <Setup>
        <Select
          label={t.window}
          options={windows.map((window, index) => ({
            value: window.firstYear,
            label: labelOf(index),
          }))}
          value={windows[picked].firstYear}
          onChange={onPick}
        />
        <PolicyPicker offered={offered} />
      </Setup>
      <WindowCosts
        input={input}
        replays={parts}
        picked={picked}
        pickedName={name}
        marks={marked.map((window) => ({ x: windows[window].firstYear, label: labelOf(window) }))}
      />
      <FanGrid
        theCase={dated}
        lead={t.fansOf(policies[policy])}
        sources={[{ ...seriesOf(policy), ...behind, case: input.case }]}
        line={{
          label: name,
          color: 'var(--ink)',
          traces: traces[picked],
          storedEnergy: storedEnergy?.[picked],
        }}
        actions={
          modelled && (
            <Segmented
              label={t.fans}
              options={(['ofRecord', 'ofModel'] as const).map((value) => ({ value, label: t[value] }))}
              value={fans}
              onChange={setFans}
            />
          )
        }
      />
    </>
  );
}
