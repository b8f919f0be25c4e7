import { Link, Pencil } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import type { BundledName } from '../../../engine/case';
import { useCaseStore } from '../../state/case';
import { openBundled } from '../../state/saved/open';
import { useSavedStatus } from '../../state/saved/status';
import { hrefOf, useViewStore } from '../../state/view';
import { Button, Segmented } from '../../kit/controls';
import { caseSummary, useLanguage, useText } from '../../kit/words';
import { caseName } from '../../kit/words/case-name';
import styles from './CasePanel.module.css';
import { text } from './text';

const ShareDialog = lazy(async () => ({ default: (await import('../my-cases')).ShareDialog }));

const BUNDLED: BundledName[] = ['example', 'brazil'];

export function CasePicker() {
  const t = useText(text);
  const { summary } = useText(caseSummary);
  const language = useLanguage();
  const current = useCaseStore((store) => store.current);
  const openKey = useSavedStatus((status) => status.openKey);
  const isBundled = BUNDLED.some((name) => name === openKey) || openKey?.startsWith('gallery-');
  const mayBeCleared = useSavedStatus((status) => status.mayBeCleared && !status.failure);
  const navigate = useViewStore((view) => view.navigate);
  const [sharing, setSharing] = useState(false);

  return (
    <section className={styles.picker} aria-label={t.case}>
      <div className={styles.choices}>
        <Segmented
          label={t.bundled}
          options={BUNDLED.map((value) => ({ value, label: t.shortNames[value] }))}
          value={BUNDLED.find((name) => name === openKey)}
          onChange={openBundled}
        />
        <Button variant="quiet" size="small" onClick={() => navigate('gallery')}>
          {t.gallery}
        </Button>
        <Button variant="quiet" size="small" onClick={() => navigate('cases')}>
          {t.myCases}
        </Button>
      </div>
      <div>
        <h2 data-testid="case-name">{caseName(current, language)}</h2>
        <p className={styles.quiet}>{summary(current)}</p>
      </div>
      <div className={styles.actions}>
        <Button size="small" icon={Pencil} onClick={() => navigate('edit/plants')}>
          {t.edit}
        </Button>
        <Button size="small" icon={Link} onClick={() => setSharing(true)}>
          {t.share}
        </Button>
        <SavedMark />
      </div>
      {/* On a bundled case it would appear with the first edit, and move the slider being dragged. */}
      {mayBeCleared && !isBundled && (
        <p className={styles.quiet}>
          {t.mayBeCleared} <a href={hrefOf('cases')}>{t.backUp}</a>
        </p>
      )}
      <Suspense>{sharing && <ShareDialog onClose={() => setSharing(false)} />}</Suspense>
    </section>
  );
}

function SavedMark() {
  const t = useText(text);
  const { failure, unsaved, openKey } = useSavedStatus();
  return (
    openKey && (
      <span
        className={styles.saved}
        data-testid="saved"
        data-failed={failure !== undefined}
        aria-busy={unsaved}
        title={failure ? undefined : t.savedHere}
      >
        {failure ? t.notSaved : t.saved}
      </span>
    )
  );
}
