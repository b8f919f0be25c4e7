import { useState } from 'react';
import { nameSeason, SEASONS_PER_YEAR } from '../../../engine/case';
import type { CaseFit, SeasonStatistics } from '../../../engine/fit';
import { useRecordStore } from '../../state/record';
import { LineChart } from '../../kit/charts';
import { calendarTicks } from '../../kit/charts/scale';
import { Select } from '../../kit/controls';
import { Fold } from '../../kit/controls/Fold';
import { useFormat, useText } from '../../kit/words';
import { ForecastChart } from './ForecastChart';
import styles from './Hydrology.module.css';
import { LOOKS } from './looks';
import { modelText } from './model-text';
import { useByStorage } from './use-by-storage';

const MEASURES = ['mean', 'spread', 'correlation'] as const;

function pointsOf(seasons: SeasonStatistics[], measure: keyof SeasonStatistics) {
  return seasons.flatMap(({ [measure]: y }, x) => (y === null ? [] : { x, y }));
}

export function Comparison({ reports: all, period, pending }: CaseFit & { pending: boolean }) {
  const t = useText(modelText);
  const format = useFormat();
  const recordLabel = useRecordStore(({ synthetic }) => (synthetic ? t.syntheticRecord : t.record));
  const reports = useByStorage(all, ({ id }) => id);
  const stages = SEASONS_PER_YEAR[period];
  const [chosen, setChosen] = useState<string>();
  const report = reports.find(({ id }) => id === chosen) ?? reports[0];
  const options = reports.map(({ id }) => ({ value: id, label: id }));
  // A constant series has no correlation.
  const measures = MEASURES.filter((measure) => pointsOf(report.record, measure).length > 0);

  return (
    <Fold
      title={t.comparison}
      lead={t.comparisonLead}
      actions={
        reports.length > 1 && (
          <Select label={t.reservoir} options={options} value={report.id} onChange={setChosen} />
        )
      }
    >
      <div className={styles.charts} aria-busy={pending}>
        {measures.map((measure) => (
          <LineChart
            key={measure}
            title={`${t.measures[measure].title}, ${report.id}`}
            note={t.measures[measure].note(period)}
            xLabel={t.periods[period]}
            xTicks={calendarTicks(stages, 12, { stages, period, start: 0 })}
            formatX={(season) => nameSeason(period, season, format.language, 'short')}
            includeY={measure === 'correlation' ? [0, 1] : [0]}
            series={[
              { ...LOOKS.model, label: t.modelLine, points: pointsOf(report.model, measure), markers: false },
              {
                ...LOOKS.record,
                label: recordLabel,
                points: pointsOf(report.record, measure),
                markers: period !== 'day',
              },
            ]}
          />
        ))}
        <ForecastChart report={report} period={period} />
      </div>
    </Fold>
  );
}
