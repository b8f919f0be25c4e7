import { Languages, Moon, Presentation, SlidersHorizontal, Sun } from 'lucide-react';
import { hrefOf, useViewStore } from '../state/view';
import { Button, IconButton } from '../kit/controls';
import { useText } from '../kit/words';
import { LOCALES } from '../kit/words/format';
import type { ScreenDefinition } from '../kit/define-screen';
import { Glossary } from './Glossary';
import { GroupLinks, SiblingLinks } from './Navigation';
import { HOME, siblingsOf } from './screens';
import styles from './Shell.module.css';
import type { Fold } from './SidePanel';
import { text } from './text';

export function TopBar({ screen, fold }: { screen?: ScreenDefinition; fold: Fold }) {
  const t = useText(text);
  const { language, theme, presenter, setPreferences } = useViewStore();
  const other = language === 'en' ? 'pt' : 'en';
  const dark = theme === 'system' ? matchMedia('(prefers-color-scheme: dark)').matches : theme === 'dark';
  const showsSiblings = presenter && screen && siblingsOf(screen).length > 1;
  return (
    <header className={styles.topBar}>
      <a href={hrefOf(HOME)} className={styles.brand} title={t.home}>
        <img src="icon.svg" alt="" />
        <span className={showsSiblings ? 'visually-hidden' : undefined}>Headwater</span>
      </a>
      {showsSiblings ? <SiblingLinks screen={screen} /> : <GroupLinks current={screen?.nav?.group} />}
      <div className={styles.preferences}>
        {presenter && screen?.casePanel && (
          <IconButton
            icon={SlidersHorizontal}
            label={t.casePanel}
            aria-pressed={fold.open}
            onClick={fold.toggle}
          />
        )}
        <Glossary />
        <Button
          variant="quiet"
          icon={Presentation}
          title={t.presentHint}
          aria-pressed={presenter}
          className={presenter ? '' : styles.desktopOnly}
          onClick={() => setPreferences({ presenter: !presenter })}
        >
          <span className={styles.word}>{t.present}</span>
        </Button>
        <Button
          variant="quiet"
          icon={Languages}
          lang={LOCALES[other]}
          onClick={() => setPreferences({ language: other })}
        >
          <span className={styles.word}>{t.otherLanguage}</span>
        </Button>
        <IconButton
          icon={dark ? Sun : Moon}
          label={dark ? t.lightTheme : t.darkTheme}
          onClick={() => setPreferences({ theme: dark ? 'light' : 'dark' })}
        />
      </div>
    </header>
  );
}
