import { ChevronDown, SlidersHorizontal } from 'lucide-react';
import { useId, useState } from 'react';
import { useText } from '../i18n';
import { ErrorBoundary } from './ErrorBoundary';
import styles from './Shell.module.css';
import { text } from './text';

/** The case panel: beside the screen, or folded above it on a phone. */
export function SidePanel() {
  const t = useText(text);
  const [open, setOpen] = useState(false);
  const id = useId();
  return (
    <aside aria-label={t.casePanel} className={styles.side}>
      <button
        type="button"
        className={styles.fold}
        aria-expanded={open}
        aria-controls={id}
        onClick={() => setOpen(!open)}
      >
        <SlidersHorizontal aria-hidden />
        <span>{t.casePanel}</span>
        <ChevronDown aria-hidden />
      </button>
      <div id={id} className={styles.sideContent}>
        <ErrorBoundary>{null}</ErrorBoundary>
      </div>
    </aside>
  );
}
