import { seriesMax, type Hydro } from '../../../engine/case';
import { useCaseStore } from '../../state/case';
import { Screen, Section } from '../../kit/controls';
import { useCaseFormat, useText } from '../../kit/words';
import styles from './Editor.module.css';
import { ItemTable } from './items/ItemTable';
import { text } from './text';

const MOST_GAUGES = 40;

function Gauges({ hydros }: { hydros: Hydro[] }) {
  const t = useText(text).gauges;
  const format = useCaseFormat(useCaseStore((store) => store.current));
  const tanks = hydros.map((hydro) => ({ ...hydro, maxStorage: seriesMax(hydro.maxStorage) }));
  const largest = Math.max(...tanks.map(({ maxStorage }) => maxStorage)) || 1;
  return (
    <Section title={t.title} lead={t.lead}>
      <dl className={styles.gauges}>
        {tanks.map(({ id, initialStorage, maxStorage }) => (
          <div key={id}>
            <dt>{id}</dt>
            <dd>
              <div style={{ width: `${(70 * maxStorage) / largest}%` }}>
                <div style={{ width: `${(100 * initialStorage) / (maxStorage || 1)}%` }} />
              </div>
              {maxStorage > 0 ? t.full(format.percent(initialStorage / maxStorage, 0)) : t.runOfRiver}
            </dd>
          </div>
        ))}
      </dl>
    </Section>
  );
}

export function Reservoirs() {
  const t = useText(text);
  const hydros = useCaseStore(({ current }) => current.hydros) ?? [];
  return (
    <Screen {...t.reservoirs}>
      <ItemTable list="hydros" alone />
      {hydros.length > 1 && hydros.length <= MOST_GAUGES && <Gauges hydros={hydros} />}
    </Screen>
  );
}
