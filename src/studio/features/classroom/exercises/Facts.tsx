import { isRiskAverse } from '../../../../engine/case';
import { useCaseStore } from '../../../state/case';
import { SystemPicture } from '../../../kit/system/SystemPicture';
import { withUnit } from '../../../kit/words';
import { labelOf } from '../wording';
import styles from './Exercises.module.css';
import { Figures, type Column } from './Figures';
import type { Outcome, Sheet } from './solve';
import { useWording } from './use-wording';

/** What each opening brings. Wind and demand, which differ between variants, can be left out. */
export function Openings({ sheet, rainAlone }: { sheet: Sheet; rainAlone?: boolean }) {
  const { t, format, number, chance } = useWording(sheet);
  const { stage, outcomes } = sheet;
  const { buses, hydros = [], renewables = [] } = stage;
  const { power, storage } = format.units;

  const column = (
    word: string,
    name: string | undefined,
    unit: string,
    valueIn: (one: Outcome) => number,
  ): Column => [withUnit(labelOf(word, name), unit), outcomes.map((outcome) => number(valueIn(outcome)))];
  const byBus = buses.flatMap(({ id }, bus) => {
    const name = buses.length > 1 ? id : undefined;
    const wind = column(t.wind, name, power, ({ renewable, curtailed }) => renewable[bus] + curtailed[bus]);
    const demand = column(t.demand, name, power, (outcome) => outcome.demand[bus]);
    const varies = outcomes.some((outcome) => outcome.demand[bus] !== Number(buses[bus].demand));
    return [...(renewables.some((farm) => farm.bus === id) ? [wind] : []), ...(varies ? [demand] : [])];
  });
  const columns: Column[] = [
    [t.opening, outcomes.map((_, opening) => String(opening + 1))],
    [t.chance, outcomes.map((_, opening) => chance(opening))],
    ...hydros.map(({ id }, hydro) =>
      column(t.rain, hydros.length > 1 ? id : undefined, storage, ({ inflow }) => inflow[hydro]),
    ),
    ...(rainAlone ? [] : byBus),
  ];
  return <Figures label={t.facts} columns={columns} />;
}

/** All that the exercises need: the picture, the openings, and the rules that neither shows. */
export function Facts({ sheet }: { sheet: Sheet }) {
  const { t, format, number } = useWording(sheet);
  const isAverse = useCaseStore(({ current }) => isRiskAverse(current));
  const { stage } = sheet;
  const { horizon, buses, hydros = [], thermals } = stage;
  const { hoursPerStage = 1 } = horizon;
  const { energy } = format.units;

  const rules = [
    t.lasts(number(hoursPerStage)),
    ...hydros.flatMap(({ id, productivity = 1, maxTurbine, minStorage, downstream }) => [
      t.yields(
        id,
        format.storage(1),
        `${number(productivity * hoursPerStage)}\u00a0${energy}`,
        format.storage(Number(maxTurbine)),
      ),
      downstream && t.passesOn(id, downstream),
      minStorage && t.keeps(id, format.storage(Number(minStorage))),
    ]),
    ...thermals.map(({ id, min }) => min && t.mustRun(id, format.power(Number(min)))),
    ...buses.flatMap(({ id, deficit = [] }) =>
      deficit.map(({ depth = 1, cost }) =>
        t.tier(buses.length > 1 ? id : '', format.percent(depth, 2), format.price(cost)),
      ),
    ),
    isAverse && t.plainMeans,
    t.decimals,
  ];

  return (
    <div className={styles.facts}>
      <SystemPicture theCase={stage} compact rainByOpening />
      <div className={styles.given}>
        <Openings sheet={sheet} />
        <p>{rules.filter(Boolean).join(' ')}</p>
      </div>
    </div>
  );
}
