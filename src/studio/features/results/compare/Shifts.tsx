import type { Case } from '../../../../engine/case';
import type { Explanation, Shift } from '../../../../engine/analysis';
import { Figures } from '../../../kit/analysis/Figures';
import { Columns } from '../../../kit/controls';
import { fuelName, names, useCaseFormat, useText, withUnit } from '../../../kit/words';
import { ChangeBars } from './ChangeBars';
import styles from './Compare.module.css';
import { asPower, shiftInMoney, shiftInNumbers } from './describe';
import { ShiftFigure } from './ShiftFigure';
import { text } from './text';

const MOST_BARS = 6;
/** A change below this share of the largest would be an invisible bar, or all alone a misleading one. */
const LEAST_SHARE = 0.01;

type NamedShift = Shift & { name: string };

/** The real changes first. Others fill the chart, since what one source gives up the rest take on. */
function largestShifts(shifts: NamedShift[]): NamedShift[] {
  const largest = shifts.reduce((size, { change }) => Math.max(size, Math.abs(change)), 0);
  const seen = shifts.filter(
    ({ isReal, change, noise }) => (isReal || noise > 0) && Math.abs(change) >= LEAST_SHARE * largest,
  );
  if (!seen.some(({ isReal }) => isReal)) return [];
  return seen
    .sort((a, b) => Number(b.isReal) - Number(a.isReal) || Math.abs(b.change) - Math.abs(a.change))
    .slice(0, MOST_BARS)
    .sort((a, b) => b.change - a.change);
}

function Outputs({ title, shifts, theCase }: { title: string; shifts: NamedShift[]; theCase: Case }) {
  const t = useText(text);
  const format = useCaseFormat(theCase);
  const rows = shifts.map(({ name, isReal, ...energy }) => {
    const power = asPower(energy, theCase);
    return {
      label: name,
      isReal,
      value: power.change,
      halfWidth: power.noise,
      text: shiftInNumbers(power, format),
    };
  });
  return <ChangeBars title={title} unit={format.units.power} heading={t.source} rows={rows} />;
}

function Payers({ explanation: { buses, bill }, theCase }: ShiftsProps) {
  const t = useText(text);
  const { wholeSystem } = useText(names);
  const format = useCaseFormat(theCase);
  const paying = buses.filter((bus) => bus.bill.before !== 0 || bus.bill.after !== 0);
  const money = (shift: Shift) => <ShiftFigure shift={shift} write={(one) => shiftInMoney(one, format)} />;
  return (
    <div className={styles.part}>
      <strong>{t.whoPays}</strong>
      <Figures label={t.whoPays} headings={[t.subsystem, withUnit(t.price, format.units.price), t.bill]}>
        {paying.map((bus) => (
          <tr key={bus.name}>
            <th scope="row">{paying.length > 1 ? bus.name : wholeSystem}</th>
            <td>
              <ShiftFigure shift={bus.price} write={(one) => shiftInNumbers(one, format)} />
            </td>
            <td>{money(bus.bill)}</td>
          </tr>
        ))}
        {paying.length > 1 && (
          <tr>
            <th scope="row">{t.all}</th>
            <td />
            <td>{money(bill)}</td>
          </tr>
        )}
      </Figures>
      <p className={styles.quiet}>{t.billMeans}</p>
    </div>
  );
}

interface ShiftsProps {
  explanation: Explanation;
  theCase: Case;
}

/** Who runs, and who pays. What has not moved takes a sentence, and no column. */
export function Shifts({ explanation, theCase }: ShiftsProps) {
  const t = useText(text);
  const { quantities } = useText(names);
  const { language } = useCaseFormat(theCase);
  const { fuels, plants, hydro, buses, bill } = explanation;
  const hasFuels = theCase.thermals.some(({ fuel }) => fuel);
  const sources = largestShifts([
    ...fuels.map((fuel) => ({ ...fuel, name: fuelName(fuel.name, language) })),
    { ...hydro, name: quantities.hydro },
  ]);
  const fuelOf = new Map(theCase.thermals.map(({ id, fuel }) => [id, fuel]));
  // Deleted plants would crowd out those that take over.
  const movedPlants = largestShifts(hasFuels ? plants.filter(({ name }) => fuelOf.has(name)) : [])
    .filter(({ isReal }) => isReal)
    .map((plant) => {
      const fuel = fuelOf.get(plant.name);
      return fuel ? { ...plant, name: `${plant.name} (${fuelName(fuel, language)})` } : plant;
    });
  const outputsMove = sources.length + movedPlants.length > 0;
  const billsMove = bill.isReal || buses.some((bus) => bus.price.isReal || bus.bill.isReal);
  const still = t.still[hydro.noise > 0 || bill.noise > 0 ? 'noisy' : 'exact'];
  return (
    <>
      {!(outputsMove && billsMove) && (
        <p className={styles.quiet}>{outputsMove ? still.prices : billsMove ? still.outputs : still.both}</p>
      )}
      {(outputsMove || billsMove) && (
        <Columns min={19}>
          {sources.length > 0 && (
            <Outputs title={hasFuels ? t.byFuel : t.byPlant} shifts={sources} theCase={theCase} />
          )}
          {movedPlants.length > 0 && <Outputs title={t.byPlant} shifts={movedPlants} theCase={theCase} />}
          {billsMove && <Payers explanation={explanation} theCase={theCase} />}
        </Columns>
      )}
    </>
  );
}
