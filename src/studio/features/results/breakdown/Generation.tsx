import { StageChart } from '../../../kit/charts';
import { Columns } from '../../../kit/controls';
import { useCaseFormat, useText } from '../../../kit/words';
import { addByStage, DEFICIT, fuelsOf, largest, NEUTRAL, total, type PartProps } from './figures';
import { text } from './text';

/** With more fuels than this they would be slivers under the hydro, and get a chart of their own. */
const FUELS_IN_MIX = 3;

export function Generation({ theCase, simulation: { fans, renewables }, breakdown }: PartProps) {
  const t = useText(text);
  const format = useCaseFormat(theCase);
  const system = theCase.buses.length;
  const fuels = largest(
    fuelsOf(theCase, breakdown, format.language).map(({ label, color, generation }) => ({
      label,
      color,
      values: generation,
    })),
    ({ values }) => total(values),
    (rest) => ({ label: t.otherFuels, color: NEUTRAL, values: addByStage(rest.map(({ values }) => values)) }),
  );
  const apart = fuels.length > FUELS_IN_MIX;
  const mix = [
    ...(apart
      ? [
          {
            label: t.thermal,
            color: 'var(--series-5)',
            values: addByStage(fuels.map(({ values }) => values)),
          },
        ]
      : fuels),
    { label: t.renewables, color: 'var(--success)', values: renewables?.output[system].mean ?? [] },
    { label: t.hydro, color: 'var(--water)', values: fans.hydro[system].mean },
    { label: t.deficit, color: DEFICIT, values: fans.deficit[system].mean },
  ].filter(({ values }) => total(values) > 0);
  const chart = { stacked: true, format, unit: t.meanOf(format.units.power) };

  return (
    <Columns min={20}>
      <StageChart {...chart} title={t.mix} series={mix} />
      {apart && <StageChart {...chart} title={t.byFuel} series={fuels} />}
    </Columns>
  );
}
