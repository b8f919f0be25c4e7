import { Wind } from 'lucide-react';
import { useRef } from 'react';
import { flushSync } from 'react-dom';
import { hasEmissions } from '../../../engine/case';
import { useCaseStore } from '../../state/case';
import { Button, Screen, Section } from '../../kit/controls';
import { useText } from '../../kit/words';
import styles from './Editor.module.css';
import { addRow } from './items/add-row';
import { ItemTable } from './items/ItemTable';
import { MeritOrder } from './merit/MeritOrder';
import { text } from './text';

export function Plants() {
  const t = useText(text);
  const hasRenewables = useCaseStore(({ current }) => Boolean(current.renewables?.length));
  const emits = useCaseStore(({ current }) => hasEmissions(current));
  const renewables = useRef<HTMLDivElement>(null);

  function addFirstRenewable() {
    flushSync(() => addRow('renewables'));
    renewables.current?.scrollIntoView({ block: 'center' });
    renewables.current?.querySelector<HTMLElement>('[data-column="0"] [data-cell]')?.focus();
  }

  return (
    <Screen {...t.plants}>
      <div className={styles.beside} data-wide={emits}>
        <div className={styles.sections}>
          <ItemTable
            list="thermals"
            alone={!hasRenewables}
            actions={
              !hasRenewables && (
                <Button icon={Wind} onClick={addFirstRenewable}>
                  {t.addRenewable}
                </Button>
              )
            }
          />
          {hasRenewables && (
            <div ref={renewables}>
              <Section {...t.renewables}>
                <ItemTable list="renewables" />
              </Section>
            </div>
          )}
        </div>
        <MeritOrder />
      </div>
    </Screen>
  );
}
