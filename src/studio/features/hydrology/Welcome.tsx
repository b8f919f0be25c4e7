import { Dices, Waves } from 'lucide-react';
import { useCaseStore } from '../../state/case';
import { useRecordStore } from '../../state/record';
import { Button, Columns, Section } from '../../kit/controls';
import { useText } from '../../kit/words';
import { ChooseFiles } from './ChooseFiles';
import styles from './Hydrology.module.css';
import { text } from './text';
import type { RecordImport } from './use-import';

export function Welcome({ importer }: { importer: RecordImport }) {
  const t = useText(text);
  const hasHydros = useCaseStore(({ current }) => Boolean(current.hydros?.length));

  function trySynthetic() {
    importer.dismiss();
    useRecordStore.getState().loadSynthetic(useCaseStore.getState().current);
  }

  return (
    <>
      <div className={styles.dropZone}>
        <Waves aria-hidden />
        <h2>{t.dropTitle}</h2>
        <p>{t.dropHint}</p>
        <div>
          <ChooseFiles importer={importer} variant="primary">
            {t.chooseFiles}
          </ChooseFiles>
          {hasHydros && (
            <Button icon={Dices} onClick={trySynthetic}>
              {t.trySynthetic}
            </Button>
          )}
        </div>
      </div>
      <Section title={t.layoutsTitle} lead={t.layoutsLead}>
        <Columns min={17}>
          {Object.values(t.layouts).map(({ name, about, sample }) => (
            <div key={name} className={styles.layout}>
              <h3>{name}</h3>
              <pre>{sample}</pre>
              <p>{about}</p>
            </div>
          ))}
        </Columns>
      </Section>
    </>
  );
}
