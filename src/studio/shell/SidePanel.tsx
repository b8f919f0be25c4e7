import { ChevronDown, SlidersHorizontal } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { useCaseStore } from '../state/case';
import { caseName } from '../kit/words/case-name';
import { useLanguage, useText } from '../kit/words';
import { ErrorBoundary } from './ErrorBoundary';
import styles from './Shell.module.css';
import { text } from './text';

const CasePanel = lazy(async () => ({
  default: (await import('../features/case-panel/CasePanel')).CasePanel,
}));

/** The panel folds where there is no room for it: on a phone, and in presenter mode. */
export interface Fold {
  open: boolean;
  toggle(): void;
}

export function SidePanel({ fold }: { fold: Fold }) {
  const t = useText(text);
  const language = useLanguage();
  const name = useCaseStore(({ current }) => caseName(current, language));
  return (
    <aside aria-label={t.casePanel} className={styles.side} data-open={fold.open}>
      <button type="button" className={styles.fold} aria-expanded={fold.open} onClick={fold.toggle}>
        <SlidersHorizontal aria-hidden />
        {t.casePanel}
        <span>{name}</span>
        <ChevronDown aria-hidden />
      </button>
      <div className={styles.sideContent}>
        <ErrorBoundary>
          <Suspense>
            <CasePanel />
          </Suspense>
        </ErrorBoundary>
      </div>
    </aside>
  );
}
