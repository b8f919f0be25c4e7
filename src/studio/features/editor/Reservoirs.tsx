import { useDeferredValue } from 'react';
import { startingShare } from '../../../editing';
import { hasRoomToStore, hydrosByStorage, storableEnergies, type Case } from '../../../engine/case';
import { useCaseStore } from '../../state/case';
import { Screen, Section } from '../../kit/controls';
import { useCaseFormat, useText } from '../../kit/words';
import styles from './Editor.module.css';
import { FinalValue } from './FinalValue';
import { ItemTable } from './items/ItemTable';
import { Rivers } from './rivers/Rivers';
import { text } from './text';

const MOST_GAUGES = 40;

function Gauges({ theCase }: { theCase: Case }) {
  const t = useText(text).gauges;
  const format = useCaseFormat(theCase);
  const energies = storableEnergies(theCase);
  const tanks = hydrosByStorage(theCase)
    .filter(hasRoomToStore)
    .slice(0, MOST_GAUGES)
    .map((hydro) => ({
      id: hydro.id,
      energy: energies[theCase.hydros?.indexOf(hydro) ?? 0],
      share: startingShare(hydro, theCase.horizon),
    }));
  if (tanks.length < 2) return null;
  return (
    <Section title={t.title} lead={t.lead}>
      <dl className={styles.gauges}>
        {tanks.map(({ id, energy, share }) => (
          <div key={id}>
            <dt>{id}</dt>
            <dd>
              <div style={{ width: `${(70 * energy) / (tanks[0].energy || 1)}%` }}>
                <div style={{ width: `${100 * share}%` }} />
              </div>
              {t.full(format.percent(share, 0))}
            </dd>
          </div>
        ))}
      </dl>
    </Section>
  );
}

export function Reservoirs() {
  const t = useText(text);
  const current = useDeferredValue(useCaseStore((store) => store.current));
  return (
    <Screen {...t.reservoirs}>
      <ItemTable list="hydros" alone />
      <Rivers theCase={current} />
      <Gauges theCase={current} />
      {(current.finalValue || current.hydros?.some(hasRoomToStore)) && <FinalValue />}
    </Screen>
  );
}
