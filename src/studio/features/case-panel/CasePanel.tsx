import { CasePicker } from './CasePicker';
import styles from './CasePanel.module.css';
import { ChangeList } from './ChangeList';
import { Scenarios } from './Scenarios';
import { useUndoKeys } from './use-undo-keys';
import { WhatIf } from './WhatIf';

export function CasePanel() {
  useUndoKeys();
  return (
    <div className={styles.panel}>
      <CasePicker />
      <WhatIf />
      <ChangeList />
      <Scenarios />
    </div>
  );
}
