import { useState } from 'react';
import { hydrosByStorage } from '../../../../engine/case';
import { seriesLook, StageChart } from '../../../kit/charts';
import { Columns, Row, Select } from '../../../kit/controls';
import { names, useCaseFormat, useText } from '../../../kit/words';
import { flowUnit, type PartProps } from './figures';
import { text } from './text';

/** With more reservoirs than this, one is shown at a time. */
const MOST_TOGETHER = 6;

export function Reservoirs({ theCase, breakdown }: PartProps) {
  const t = useText(text);
  const { quantities } = useText(names);
  const format = useCaseFormat(theCase);
  const [chosen, setChosen] = useState<string>();
  const all = hydrosByStorage(theCase).map((hydro) => ({
    id: hydro.id,
    ...breakdown.reservoirs[theCase.hydros?.indexOf(hydro) ?? 0],
  }));
  const one = all.find(({ id }) => id === chosen) ?? all[0];
  const shown = all.length > MOST_TOGETHER ? [one] : all;
  const flow = flowUnit(theCase, format);
  const charts = [
    ['storage', quantities.storage, format.units.storage],
    ['release', t.release, flow],
    ['spill', t.spill, flow],
  ] as const;

  return (
    <>
      {shown.length < all.length && (
        <Row>
          <Select
            label={t.reservoir}
            options={all.map(({ id }) => ({ value: id, label: id }))}
            value={one.id}
            onChange={setChosen}
          />
        </Row>
      )}
      <Columns min={19}>
        {charts.map(([part, title, unit]) => (
          <StageChart
            key={part}
            title={title}
            unit={t.meanOf(unit)}
            format={format}
            height={12}
            series={shown.map((reservoir, index) => ({
              ...seriesLook(index),
              label: reservoir.id,
              values: reservoir[part],
            }))}
          />
        ))}
      </Columns>
    </>
  );
}
