import { useEffect, useId } from 'react';
import { GALLERY_CASES, type Case, type GalleryName } from '../../../engine/case';
import { Button, Screen } from '../../kit/controls';
import type { ScreenProps } from '../../kit/define-screen';
import { SystemPicture } from '../../kit/system/SystemPicture';
import { useLanguage, useText } from '../../kit/words';
import { caseName } from '../../kit/words/case-name';
import { useCaseStore } from '../../state/case';
import { freshWork, openOffered } from '../../state/saved/open';
import { useViewStore } from '../../state/view';
import { addressOf, hasTwist, haveSameNumbers, NAMES, twisted } from './exhibits';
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

/** Opens a case as its card describes it. Its twist is taken back, and a copy with other edits stays among the user's cases. */
async function openExhibit(name: GalleryName) {
  const theCase = GALLERY_CASES[name];
  const states = hasTwist(name) ? [theCase, twisted(name)] : [theCase];
  const serves = (saved: Case) =>
    saved.name === theCase.name && states.some((one) => haveSameNumbers(one, saved));
  await openOffered(`gallery-${name}`, freshWork('gallery', theCase), { serves });
  const { current, replace } = useCaseStore.getState();
  if (serves(current)) replace(theCase, {});
}

/** `#/gallery/wind` opens that case. */
export function Gallery({ subpath }: ScreenProps) {
  const t = useText(text);
  const chosen = NAMES.find((name) => name === subpath);
  useEffect(() => {
    if (!chosen) return;
    let wanted = true;
    void openExhibit(chosen).then(
      () => wanted && useViewStore.getState().navigate(addressOf(chosen), { replace: true }),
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
