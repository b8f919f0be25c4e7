import { type DragEvent, useState } from 'react';
import { useMatchedRecord, useRecordStore } from '../../state/record';
import { Screen } from '../../kit/controls';
import { Refusal } from '../../kit/files/Refusal';
import { useText } from '../../kit/words';
import styles from './Hydrology.module.css';
import { Matches } from './Matches';
import { Model } from './Model';
import { RecordSection } from './RecordSection';
import { text } from './text';
import { useImport } from './use-import';
import { Welcome } from './Welcome';

export function Hydrology() {
  const t = useText(text);
  const matched = useMatchedRecord();
  const synthetic = useRecordStore((state) => state.synthetic);
  const importer = useImport();
  const [dragging, setDragging] = useState(false);

  function onDrag(event: DragEvent) {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setDragging(event.type === 'dragover');
    if (event.type === 'drop') void importer.read([...event.dataTransfer.files]);
  }

  const { refusal } = importer;
  const ready =
    matched?.matches.some(({ series }) => series) &&
    matched.matches.every(({ series }) => series !== undefined);
  return (
    <div
      className={styles.target}
      data-dragging={dragging}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
    >
      <Screen title={t.title} lead={t.lead}>
        {refusal && <Refusal title={t.notImported} error={refusal.error} onAnswer={refusal.answer} />}
        {matched ? (
          <>
            {matched.refusal && !synthetic && <Refusal title={t.unsuited} error={matched.refusal} />}
            <RecordSection {...matched} importer={importer} />
            {!matched.refusal && <Matches {...matched} />}
            {!matched.refusal && ready && <Model {...matched} />}
          </>
        ) : (
          <Welcome importer={importer} />
        )}
      </Screen>
    </div>
  );
}
