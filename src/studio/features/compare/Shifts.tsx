import type { Case, Explanation, Shift } from '../../../engine';
import { signed } from '../../kit/analysis/change';
import { IntervalChart } from '../../kit/charts';
import { Columns, Table } from '../../kit/controls';
import { type CaseFormat, names, useCaseFormat, useText } from '../../kit/words';
import styles from './Compare.module.css';
import { fuelName, shiftInBrief } from './describe';
import { text } from './text';

const MOST_BARS = 6;
/** A change below this share of the largest would be an invisible bar, or all alone a misleading one. */
const LEAST_SHARE = 0.01;

type NamedShift = Shift & { name: string };

/** An energy over the reported stages, as the steady power that gives it. */
export const meanPower = (energy: number, { horizon }: Case) =>
  energy / ((horizon.reportStages ?? horizon.stages) * (horizon.hoursPerStage ?? 1));

/** Decimals would claim too much for a noisy figure. */
export const writePower = (power: number, isNoisy: boolean, format: CaseFormat) =>
  format.number(power, Math.abs(power) >= (isNoisy ? 1 : 100) ? 0 : undefined);

/** The largest of the real changes, from the largest rise to the largest fall. */
function largestShifts(shifts: NamedShift[], most: number): NamedShift[] {
  const largest = shifts.reduce((size, { change }) => Math.max(size, Math.abs(change)), 0);
  return shifts
    .filter(({ isReal, change }) => isReal && Math.abs(change) >= LEAST_SHARE * largest)
    .sort((a, b) => Math.abs(b.change) - Math.abs(a.change))
    .slice(0, most)
    .sort((a, b) => b.change - a.change);
}

function Outputs({ title, shifts, theCase }: { title: string; shifts: NamedShift[]; theCase: Case }) {
  const t = useText(text);
  const format = useCaseFormat(theCase);
  const shown = largestShifts(shifts, MOST_BARS);
  const hasNoise = shifts.some(({ noise }) => noise > 0);
  if (shown.length === 0) {
    return (
      <div className={styles.part}>
        <strong>{title}</strong>
        <p className={styles.quiet}>{hasNoise ? t.noRealShift : t.noShift}</p>
      </div>
    );
  }
  return (
    <IntervalChart
      title={title}
      unit={format.units.power}
      note={hasNoise && t.realOnly}
      rowHeight={2.6}
      formatValue={(value) => signed(value, writePower(value, hasNoise, format))}
      rows={shown.map(({ name, change }) => ({
        label: name,
        color: change > 0 ? 'var(--series-2)' : 'var(--series-1)',
        marker: change > 0 ? 'triangle' : 'circle',
        estimate: { mean: meanPower(change, theCase), halfWidth: 0 },
      }))}
    />
  );
}

interface ShiftsProps {
  explanation: Explanation;
  base: Case;
  theCase: Case;
}

/** Who runs, and who pays. */
export function Shifts({ explanation, base, theCase }: ShiftsProps) {
  const t = useText(text);
  const { quantities } = useText(names);
  const format = useCaseFormat(theCase);
  const { fuels, plants, hydro, buses, bill } = explanation;
  const paying = buses.filter((bus) => bus.bill.before !== 0 || bus.bill.after !== 0);
  const hasFuels = theCase.thermals.some(({ fuel }) => fuel);
  const sources = [
    ...fuels.map((fuel) => ({ ...fuel, name: fuelName(fuel.name, format.language) })),
    { ...hydro, name: quantities.hydro },
  ];
  const fuelOf = new Map([...base.thermals, ...theCase.thermals].map(({ id, fuel }) => [id, fuel]));
  const namedPlants = plants.map((plant) => {
    const fuel = fuelOf.get(plant.name);
    return fuel ? { ...plant, name: `${plant.name} (${fuelName(fuel, format.language)})` } : plant;
  });
  return (
    <Columns min={17}>
      <Outputs title={hasFuels ? t.byFuel : t.byPlant} shifts={sources} theCase={theCase} />
      {hasFuels && <Outputs title={t.byPlant} shifts={namedPlants} theCase={theCase} />}
      <div className={styles.part}>
        <strong>{t.whoPays}</strong>
        <Table label={t.whoPays}>
          <thead>
            <tr>
              <th scope="col">{t.subsystem}</th>
              <th scope="col">{format.units.price}</th>
              <th scope="col">{t.bill}</th>
            </tr>
          </thead>
          <tbody>
            {paying.map((bus) => (
              <tr key={bus.name}>
                <th scope="row">{bus.name}</th>
                <td>{shiftInBrief(bus.price, format.number, format)}</td>
                <td>{shiftInBrief(bus.bill, format.money, format)}</td>
              </tr>
            ))}
            {paying.length > 1 && (
              <tr>
                <th scope="row">{t.all}</th>
                <td />
                <td>{shiftInBrief(bill, format.money, format)}</td>
              </tr>
            )}
          </tbody>
        </Table>
        <p className={styles.quiet}>{t.billMeans}</p>
      </div>
    </Columns>
  );
}
