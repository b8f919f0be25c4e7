import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { useCaseStore } from '../state/case';
import { useViewStore } from '../state/view';
import { Toasts } from '../kit/controls/Toasts';
import { useText } from '../kit/words';
import { LOCALES } from '../kit/words/format';
import { SavingBanner } from '../features/my-cases/SavingBanner';
import { RunBar, SettingsBar } from '../kit/run/RunBar';
import { ErrorBoundary } from './ErrorBoundary';
import { SiblingLinks } from './Navigation';
import { ScreenOutlet } from './ScreenOutlet';
import { HOME, screenAt } from './screens';
import styles from './Shell.module.css';
import { SidePanel } from './SidePanel';
import { text } from './text';
import { TopBar } from './TopBar';

export function Shell() {
  const t = useText(text);
  const { route, language, theme, presenter } = useViewStore();
  const screen = screenAt(route);
  const documentId = useCaseStore((store) => store.documentId);
  const main = useRef<HTMLElement>(null);
  const [open, setOpen] = useState(false);
  const fold = { open, toggle: () => setOpen(!open) };

  useLayoutEffect(() => {
    document.documentElement.lang = LOCALES[language];
    Object.assign(document.documentElement.dataset, { theme, presenter });
    document.title = screen ? `${screen.title[language]} · Headwater` : 'Headwater';
  }, [screen, language, theme, presenter]);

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
              {screen.runBar === 'settings' ? (
                <SettingsBar />
              ) : (
                <RunBar showCosts={screen.path !== HOME || open} />
              )}
            </ErrorBoundary>
          )}
          <main ref={main} tabIndex={-1} className={styles.main}>
            <SavingBanner screenAt={screenAt} />
            {!presenter && screen && <SiblingLinks screen={screen} />}
            <ScreenOutlet screen={screen} route={route} />
          </main>
        </div>
      </div>
      <Toasts />
    </>
  );
}
