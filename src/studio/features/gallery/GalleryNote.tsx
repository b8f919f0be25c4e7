import { GALLERY_CASES, isSame, type Case, type GalleryName } from '../../../engine';
import { Button, Notice } from '../../kit/controls';
import { useText } from '../../kit/words';
import { useCaseStore } from '../../state/case';
import { hrefOf } from '../../state/view';
import { text } from './text';

const SEEN_IN_TREE: GalleryName[] = ['cascade', 'congestion', 'risk'];

/** The gallery case with the very same numbers. */
function twinOf(theCase: Case): GalleryName | undefined {
  return (Object.keys(GALLERY_CASES) as GalleryName[]).find((name) =>
    isSame({ ...GALLERY_CASES[name], name: theCase.name }, theCase),
  );
}

/** What to notice in a gallery case. After an edit it may no longer be true, so the way back takes its place. */
export function GalleryNote() {
  const t = useText(text);
  const { current, original, replace } = useCaseStore();
  const name = twinOf(current);
  if (name) {
    return (
      <Notice title={t.toNotice}>
        {t.claims[name]} {SEEN_IN_TREE.includes(name) && <a href={hrefOf('learn/tree')}>{t.inTree}</a>}
      </Notice>
    );
  }
  const restore = (
    <Button size="small" onClick={() => replace({ ...original, name: current.name })}>
      {t.restore}
    </Button>
  );
  return twinOf(original) && <Notice action={restore}>{t.edited}</Notice>;
}
