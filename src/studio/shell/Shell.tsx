import { lazy, Suspense, useEffect, useRef, useState } from 'react';
import { useCaseStore } from '../state/case';
import { useViewStore } from '../state/view';
import { Toasts } from '../kit/controls/Toasts';
import { useText } from '../kit/words';
import { SavingBanner } from '../features/my-cases/SavingBanner';
import { ErrorBoundary } from './ErrorBoundary';
import { EmbedButton } from './embed/EmbedButton';
import { SiblingLinks } from './Navigation';
import { ScreenBar } from './ScreenBar';
import { ScreenOutlet } from './ScreenOutlet';
import { isEmbeddable, screenAt } from './screens';
import styles from './Shell.module.css';
import { SidePanel } from './SidePanel';
import { text } from './text';
import { TopBar } from './TopBar';
import { useDocument } from './use-document';

const SliderStrip = lazy(async () => ({
  default: (await import('../features/case-panel/SliderStrip')).SliderStrip,
}));

export function Shell() {
  const t = useText(text);
  const { route, presenter } = useViewStore();
  const screen = screenAt(route);
  const documentId = useCaseStore((store) => store.documentId);
  const main = useRef<HTMLElement>(null);
  const [open, setOpen] = useState(false);
  const fold = { open, toggle: () => setOpen(!open) };

  useDocument(screen);
  useEffect(() => {
    scrollTo(0, 0);
  }, [screen, documentId]);

  return (
    <>
      <button type="button" className={styles.skip} onClick={() => main.current?.focus()}>
        {t.skip}
      </button>
      <TopBar screen={screen} fold={fold} />
      <div className={styles.body}>
        {screen?.casePanel && <SidePanel fold={fold} />}
        <div className={styles.work}>
          {screen?.runBar && (
            <ErrorBoundary>
              <ScreenBar screen={screen} isPanelOpen={open} />
            </ErrorBoundary>
          )}
          <main ref={main} tabIndex={-1} className={styles.main}>
            <SavingBanner screenAt={screenAt} />
            {!presenter && screen && (
              <SiblingLinks screen={screen}>
                {isEmbeddable(screen) && <EmbedButton screen={screen} />}
              </SiblingLinks>
            )}
            <ScreenOutlet screen={screen} route={route} />
          </main>
          {presenter && screen?.casePanel && !open && (
            <ErrorBoundary>
              <Suspense>
                <SliderStrip />
              </Suspense>
            </ErrorBoundary>
          )}
        </div>
      </div>
      <Toasts />
    </>
  );
}
