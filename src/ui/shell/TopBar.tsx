import { Languages, Minimize2, Moon, Sun } from 'lucide-react';
import { hrefOf, useViewStore } from '../../store/view';
import { Button, IconButton } from '../controls';
import { useText } from '../i18n';
import { LOCALES } from '../i18n/format';
import type { NavGroup } from './define-screen';
import { GroupLinks } from './Navigation';
import { HOME } from './screens';
import styles from './Shell.module.css';
import { text } from './text';

export function TopBar({ group }: { group?: NavGroup }) {
  const t = useText(text);
  const { language, theme, presenter, setPreferences } = useViewStore();
  const other = language === 'en' ? 'pt' : 'en';
  const dark = theme === 'system' ? matchMedia('(prefers-color-scheme: dark)').matches : theme === 'dark';
  return (
    <header className={styles.topBar}>
      <a href={hrefOf(HOME)} className={styles.brand}>
        <img src="icon.svg" alt="" />
        Headwater
      </a>
      <GroupLinks current={group} />
      <div className={styles.preferences}>
        {presenter && (
          <IconButton
            icon={Minimize2}
            label={t.leavePresenter}
            onClick={() => setPreferences({ presenter: false })}
          />
        )}
        <Button
          variant="quiet"
          icon={Languages}
          lang={LOCALES[other]}
          onClick={() => setPreferences({ language: other })}
        >
          {t.otherLanguage}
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
