import { useId } from 'react';
import { GALLERY_CASES, type GalleryName } from '../../../engine';
import { Button, Screen } from '../../kit/controls';
import { SystemPicture } from '../../kit/system/SystemPicture';
import { useLanguage, useText } from '../../kit/words';
import { caseName } from '../../kit/words/case-name';
import { freshWork, openSaved } from '../../state/saved/open';
import { useViewStore } from '../../state/view';
import styles from './Gallery.module.css';
import { text } from './text';

/** Each case is saved under one key, so opening it again brings back the user's copy. */
async function open(name: GalleryName) {
  await openSaved(`gallery-${name}`, freshWork('gallery', GALLERY_CASES[name]));
  useViewStore.getState().navigate('results');
}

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
          onClick={() => open(name)}
        >
          {t.open}
        </Button>
      </div>
      <p>{t.claims[name]}</p>
      <SystemPicture theCase={theCase} compact />
    </li>
  );
}

export function Gallery() {
  const t = useText(text);
  return (
    <Screen title={t.title} lead={t.lead}>
      <ul className={styles.cards}>
        {(Object.keys(GALLERY_CASES) as GalleryName[]).map((name) => (
          <Card key={name} name={name} />
        ))}
      </ul>
    </Screen>
  );
}
