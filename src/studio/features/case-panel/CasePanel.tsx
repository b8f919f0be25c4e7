import { lazy, Suspense } from 'react';
import { useCaseStore } from '../../state/case';
import { CasePicker } from './CasePicker';
import styles from './CasePanel.module.css';
import { Scenarios } from './Scenarios';
import { useUndoKeys } from './use-undo-keys';
import { WhatIf } from './WhatIf';

const ChangeList = lazy(async () => ({ default: (await import('./ChangeList')).ChangeList }));

export function CasePanel() {
  const isEdited = useCaseStore(({ current, original }) => current !== original);
  useUndoKeys();
  return (
    <div className={styles.panel}>
      <CasePicker />
      <WhatIf />
      <Suspense>{isEdited && <ChangeList />}</Suspense>
      <Scenarios />
    </div>
  );
}
