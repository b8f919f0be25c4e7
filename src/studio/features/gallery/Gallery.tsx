import { useEffect, useId } from 'react';
import { GALLERY_CASES, type GalleryName } from '../../../engine/case';
import { Button, Screen } from '../../kit/controls';
import type { ScreenProps } from '../../kit/define-screen';
import { SystemPicture } from '../../kit/system/SystemPicture';
import { useLanguage, useText } from '../../kit/words';
import { caseName } from '../../kit/words/case-name';
import { freshWork, openSaved } from '../../state/saved/open';
import { useViewStore } from '../../state/view';
import { NAMES, TREE_VIEWS } from './exhibits';
import styles from './Gallery.module.css';
import { text } from './text';

function Card({ name }: { name: GalleryName }) {
  const t = useText(text);
  const id = useId();
  const theCase = GALLERY_CASES[name];
  return (
    <li className={styles.card}>
      <div className={styles.heading}>
        <h2 id={id}>{caseName(theCase, useLanguage())}</h2>
        <Button
          variant="primary"
          id={`${id}-open`}
          aria-labelledby={`${id}-open ${id}`}
          onClick={() => useViewStore.getState().navigate(`gallery/${name}`)}
        >
          {t.open}
        </Button>
      </div>
      <p>{t.claims[name]}</p>
      <SystemPicture theCase={theCase} compact />
    </li>
  );
}

/** `#/gallery/wind` opens that case. Each is saved under one key, so opening it again brings back the user's copy. */
export function Gallery({ subpath }: ScreenProps) {
  const t = useText(text);
  const chosen = NAMES.find((name) => name === subpath);
  useEffect(() => {
    if (!chosen) return;
    let wanted = true;
    const screen = TREE_VIEWS[chosen] ? 'learn/tree' : 'results';
    void openSaved(`gallery-${chosen}`, freshWork('gallery', GALLERY_CASES[chosen])).then(
      () => wanted && useViewStore.getState().navigate(screen, { replace: true }),
    );
    return () => void (wanted = false);
  }, [chosen]);

  return (
    <Screen title={t.title} lead={t.lead}>
      <ul className={styles.cards}>
        {NAMES.map((name) => (
          <Card key={name} name={name} />
        ))}
      </ul>
    </Screen>
  );
}
