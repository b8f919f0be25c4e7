import { withUnit } from '../../../kit/words';
import { snap, sum } from '../solving/numbers';
import { listOf } from '../wording';
import styles from './Exercises.module.css';
import { Figures, type Column } from './Figures';
import { cutOf, type ExerciseName } from './questions';
import { dearestOf, expected, waterValueOf, type Commitment, type Outcome, type Sheet } from './solve';
import { useWording } from './use-wording';

interface Working {
  caption: string;
  columns: Column[];
  lines: string[];
}

export function Solution({ sheet, exercise }: { sheet: Sheet; exercise: ExerciseName }) {
  const { t, format, number, named, label, unitOf, chance } = useWording(sheet);
  const { stage, outcomes, reservoirs, commitment } = sheet;
  const { hoursPerStage = 1 } = stage.horizon;
  const { power, energy } = format.units;
  const openings = outcomes.map((_, opening) => String(opening + 1));
  const costsOf = (rows: Outcome[]) => rows.map(({ cost }) => cost);
  const weighed = (values: number[]) =>
    values.map((value, opening) => `${chance(opening)} × ${number(value)}`).join(' + ');

  function dispatch(names: string[], rows: Outcome[]): Column[] {
    const column = (heading: string, valueIn: (row: Outcome) => number): Column => [
      heading,
      rows.map((row) => number(valueIn(row))),
    ];
    const ifUsed = (heading: string, valueIn: (row: Outcome) => number) =>
      rows.some((row) => snap(valueIn(row))) ? [column(heading, valueIn)] : [];
    return [
      [t.opening, names],
      ...ifUsed(t.wind, ({ renewable }) => sum(renewable)),
      ...(stage.hydros ?? []).map(({ id, productivity = 1 }, at) =>
        column(id, ({ turbined }) => productivity * turbined[at]),
      ),
      ...stage.thermals.map(({ id }, at) => column(id, ({ thermals }) => thermals[at])),
      ...ifUsed(t.deficit, ({ deficit }) => sum(deficit)),
      ...(stage.lines ?? []).map(({ from, to }, at) => column(`${from} → ${to}`, ({ flows }) => flows[at])),
      column(label({ asks: 'cost' }), ({ cost }) => cost),
    ];
  }

  function waterValue(): Working {
    const opening = dearestOf(outcomes);
    const { cost, thermals } = outcomes[opening];
    const fuel = stage.thermals.map((plant, at) => [thermals[at] * hoursPerStage, Number(plant.cost)]);
    const deficitCost = snap(cost - sum(fuel.map(([amount, price]) => amount * price)));
    const terms = [
      ...fuel.map((factors) => factors.map(number).join(' × ')),
      ...(deficitCost ? [`${number(deficitCost)} (${t.deficit.toLowerCase()})`] : []),
    ];
    const savings = reservoirs.map((reservoir) => {
      const { name, worths } = reservoir;
      const { saving, replaced, deficitAvoided } = worths[opening];
      const sources = [...stage.thermals.map(({ id }) => id), t.deficit.toLowerCase()];
      const less = [...replaced, deficitAvoided].flatMap((amount, at) =>
        amount ? t.energyOf(`${number(amount)}\u00a0${energy}`, sources[at]) : [],
      );
      if (saving === 0) return t.useless(name);
      const saves = t.replaces(format.storage(1), name, listOf(less, format.language), format.money(saving));
      const value = format.price(waterValueOf(reservoir, opening));
      return `${saves} ${t.perEnergy(`${number(reservoir.energy)}\u00a0${energy}`, value)}`;
    });
    return {
      caption: t.dispatch(power),
      columns: dispatch([openings[opening]], [outcomes[opening]]),
      lines: [`${t.asks.cost} = ${terms.join(' + ') || 0} = ${number(cost)}`, ...savings],
    };
  }

  function cut(): Working {
    const { height, slopes, intercept } = cutOf(sheet);
    const values = reservoirs.map(({ worths }) => worths.map(({ saving }) => saving));
    const shifts = reservoirs.map(({ storage }, at) => `${number(-slopes[at])} × ${number(storage)}`);
    const falls = slopes.map((slope, at) => `${number(-slope)} × ${named(t.storage, at)}`);
    return {
      caption: t.dispatch(power),
      columns: [
        ...dispatch(openings, outcomes),
        ...values.map((own, at): Column => [withUnit(named(t.saving, at), unitOf('slope')), own.map(number)]),
      ],
      lines: [
        `${t.asks.expectedCost} = ${weighed(costsOf(outcomes))} = ${number(height)}`,
        ...values.map((own, at) => `${named(t.asks.slope, at)} = −(${weighed(own)}) = ${number(slopes[at])}`),
        `${t.asks.intercept} = ${[number(height), ...shifts].join(' + ')} = ${number(intercept)}`,
        `${t.titles.cut}: ${t.futureCost} ≥ ${[number(intercept), ...falls].join(' − ')}`,
      ],
    };
  }

  function gap({ forecast, outcomes: fixed }: Commitment): Working {
    const [planning, inconsistent] = [expected(outcomes), expected(fixed)];
    const slow = stage.thermals.flatMap(({ id, firstStage }, at) =>
      firstStage ? `${id} = ${format.power(snap(forecast.thermals[at]))}` : [],
    );
    return {
      caption: t.committedDispatch(power),
      columns: dispatch([t.forecast, ...openings], [forecast, ...fixed]),
      lines: [
        `${t.asks.slowOutput}: ${slow.join('; ')}`,
        `${t.slowFirst}: ${weighed(costsOf(fixed))} = ${number(inconsistent)}`,
        `${t.allWait}: ${weighed(costsOf(outcomes))} = ${number(planning)}`,
        `${t.asks.gap} = ${number(inconsistent)} − ${number(planning)} = ${number(inconsistent - planning)}`,
      ],
    };
  }

  const working =
    exercise === 'gap' ? typeof commitment === 'object' && gap(commitment) : { waterValue, cut }[exercise]();
  return (
    working && (
      <div className={styles.solution}>
        <p className={styles.quiet}>{working.caption}</p>
        <Figures label={`${t.titles[exercise]}: ${working.caption}`} columns={working.columns} />
        {working.lines.map((line, index) => (
          <p key={index}>{line}</p>
        ))}
      </div>
    )
  );
}
