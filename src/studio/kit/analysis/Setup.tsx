import type { ReactNode } from 'react';
import type { Effort } from '../../state/effort';
import { MAX_ITERATIONS, MAX_PATHS } from '../../../engine/study';
import { NumberField } from '../controls/NumberField';
import { useText } from '../words';
import styles from './Analysis.module.css';
import { text } from './text';

/** The controls of an analysis. */
export function Setup({ children }: { children: ReactNode }) {
  return <div className={styles.setup}>{children}</div>;
}

export function EffortFields({ effort, onChange }: { effort: Effort; onChange(effort: Effort): void }) {
  const t = useText(text);
  return (
    <>
      <NumberField
        label={t.iterations}
        integer
        min={1}
        max={MAX_ITERATIONS}
        value={effort.iterations}
        onCommit={(iterations) => onChange({ ...effort, iterations })}
      />
      <NumberField
        label={t.paths}
        integer
        min={2}
        max={MAX_PATHS}
        value={effort.paths}
        onCommit={(paths) => onChange({ ...effort, paths })}
      />
    </>
  );
}
