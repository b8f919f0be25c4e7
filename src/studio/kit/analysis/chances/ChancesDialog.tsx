import { useState } from 'react';
import type { Threshold } from '../../../../engine/analysis';
import type { Fan } from '../../../../engine/study';
import { pathValueRows } from '../../../../files/chance-tables';
import { withStageDates } from '../../../../files/stage-dates';
import { useCaseStore } from '../../../state/case';
import { Segmented, Select, Stack, Switch } from '../../controls';
import { Dialog } from '../../controls/Dialog';
import { NumberField } from '../../controls/NumberField';
import { RunFailure } from '../../run/RunFailure';
import { type CaseFormat, useText } from '../../words';
import { ExportButton } from '../ExportButton';
import { Setup } from '../Setup';
import { ChanceFinding } from './ChanceFinding';
import { firstThreshold, keyOf, useQuestions, withinStages, type Question } from './questions';
import type { FanSource } from './source';
import { text } from './text';
import { usePathValues } from './use-path-values';

export interface ChancesProps {
  title: string;
  unit: string;
  format: CaseFormat;
  /** The fans of one chart. */
  fans: { label: string; fan: Fan; source: FanSource }[];
}

/** Sets a level and a span on a fan. */
export function ChancesDialog({ title, unit, format, fans, onClose }: ChancesProps & { onClose(): void }) {
  const t = useText(text);
  const [chosen, setChosen] = useState(0);
  const { label, fan, source } = fans[chosen] ?? fans[0];
  const { values, policy = '', error, retry } = usePathValues(source);
  const key = keyOf(source.name);
  const asked = useQuestions((all) => all[key]) as Question | undefined;
  const threshold = withinStages(asked?.threshold ?? firstThreshold(source.name, fan), fan.mean.length);
  const hasSeveralSeries = fans.some((one) => keyOf(one.source.name) !== key);
  const subject = hasSeveralSeries ? `${title}, ${label}` : title;
  const question = { name: source.name, subject, unit, threshold, isInReport: asked?.isInReport ?? false };
  const ask = (changes: Partial<Question>) => useQuestions.setState({ [key]: { ...question, ...changes } });
  const set = (changes: Partial<Threshold>) =>
    ask({ threshold: { ...threshold, ...changes }, isInReport: asked?.isInReport ?? true });
  const stages = fan.mean.map((_, stage) => ({ value: stage + 1, label: format.shortStage(stage) }));
  const rows =
    values && (() => withStageDates(useCaseStore.getState().current, pathValueRows({ [policy]: values })));

  const actions = (
    <>
      <Switch
        label={t.inReport}
        checked={question.isInReport}
        onChange={(isInReport) => ask({ isInReport })}
      />
      <ExportButton name={subject} label={t.exportPaths} rows={rows} />
    </>
  );
  return (
    <Dialog
      title={t.open(fans.length > 1 ? title : `${title} (${label})`)}
      onClose={onClose}
      actions={actions}
      wide
    >
      <Stack>
        <Setup>
          {fans.length > 1 && (
            <Select
              label={t.series}
              options={fans.map((one, value) => ({ value, label: one.label }))}
              value={chosen}
              onChange={setChosen}
            />
          )}
          <Segmented
            label={t.side}
            options={(['above', 'below'] as const).map((value) => ({ value, label: t.sides[value] }))}
            value={threshold.side}
            onChange={(side) => set({ side })}
          />
          <NumberField
            label={[t.level, unit].filter(Boolean).join(', ')}
            value={threshold.level}
            onCommit={(level) => set({ level })}
          />
          <Select
            label={t.from}
            options={stages}
            value={threshold.from}
            onChange={(from) => set({ from, to: Math.max(from, threshold.to) })}
          />
          <Select
            label={t.to}
            options={stages}
            value={threshold.to}
            onChange={(to) => set({ to, from: Math.min(to, threshold.from) })}
          />
        </Setup>
        {values ? (
          <ChanceFinding {...{ question, values, format }} />
        ) : error ? (
          <RunFailure error={error} onRetry={retry} />
        ) : (
          <p role="status">{t.reading}</p>
        )}
      </Stack>
    </Dialog>
  );
}
