import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { hrefOf } from '../state/view';
import { useLanguage, useText } from '../kit/words';
import { NAV_GROUPS, type NavGroup, type ScreenDefinition } from '../kit/define-screen';
import styles from './Navigation.module.css';
import { screensOf, siblingsOf } from './screens';
import { text } from './text';

export function GroupLinks({ current }: { current?: NavGroup }) {
  const t = useText(text);
  return (
    <nav aria-label={t.screens} className={styles.groups}>
      {NAV_GROUPS.map((group) => {
        const [first] = screensOf(group);
        return (
          first && (
            <a key={group} href={hrefOf(first.path)} aria-current={group === current}>
              {t.groups[group]}
            </a>
          )
        );
      })}
    </nav>
  );
}

/** A narrow screen swipes along the row. `scrollIntoView` would also move the page. */
function centreCurrent(row: HTMLElement) {
  const link = row.querySelector<HTMLElement>('[aria-current=page]');
  if (link) row.scrollLeft = link.offsetLeft - (row.clientWidth - link.offsetWidth) / 2;
}

/** Links to the screens in the same group as this one, if there are any. */
export function SiblingLinks({ screen, children }: { screen: ScreenDefinition; children?: ReactNode }) {
  const t = useText(text);
  const language = useLanguage();
  const siblings = siblingsOf(screen);
  const row = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (row.current) centreCurrent(row.current);
  }, [screen, language]);
  if (!screen.nav || siblings.length < 2) return null;
  return (
    <nav ref={row} aria-label={t.groups[screen.nav.group]} className={styles.siblings}>
      {siblings.map(({ path, title }) => (
        <a key={path} href={hrefOf(path)} aria-current={path === screen.path && 'page'}>
          {title[language]}
        </a>
      ))}
      {children}
    </nav>
  );
}
