import { useDeferredValue } from 'react';
import { useCaseStore } from '../../state/case';
import { NetworkDiagram } from '../../kit/charts/NetworkDiagram';
import { Screen, Section } from '../../kit/controls';
import { useText } from '../../kit/words';
import { LoadBlocks } from './blocks/LoadBlocks';
import styles from './Editor.module.css';
import { ItemTable } from './items/ItemTable';
import { text } from './text';

export function Network() {
  const t = useText(text);
  const current = useDeferredValue(useCaseStore((store) => store.current));
  const hasNetwork = current.buses.length > 1;
  return (
    <Screen {...t.network}>
      <div className={styles.beside}>
        <div className={styles.sections}>
          <Section {...t.buses}>
            <ItemTable list="buses" />
          </Section>
          <LoadBlocks />
          {hasNetwork && (
            <Section {...t.lines}>
              <ItemTable list="lines" />
            </Section>
          )}
        </div>
        {hasNetwork && <NetworkDiagram title={t.diagram} theCase={current} />}
      </div>
    </Screen>
  );
}
