import { Button, Notice } from '../../kit/controls';
import { useText } from '../../kit/words';
import { useCaseStore } from '../../state/case';
import { hrefOf, useViewStore } from '../../state/view';
import {
  addressOf,
  hasTwist,
  haveSameNumbers,
  treeViewOf,
  twinOf,
  twisted,
  TWISTS,
  type Twist,
} from './exhibits';
import { text } from './text';

function apply(twist: Twist) {
  const { current, replace, slide, endSlide } = useCaseStore.getState();
  if ('to' in twist) replace({ ...twist.to, name: current.name });
  else slide(twist.scaling, twist.factor);
  endSlide();
}

/** What to notice in a gallery case, and after its twist. Any other edit may make both untrue. */
export function GalleryNote() {
  const t = useText(text);
  const { current, original } = useCaseStore();
  const isInTree = useViewStore(({ route }) => route.startsWith('learn/tree'));
  const untouched = twinOf(current);
  const name = untouched ?? twinOf(original);
  if (!name) return null;

  const button = (label: string, twist: Twist) => (
    <Button size="small" onClick={() => apply(twist)}>
      {label}
    </Button>
  );
  const toTree = treeViewOf(current) && !isInTree && <a href={hrefOf(addressOf(name))}>{t.inTree}</a>;
  if (untouched) {
    return (
      <Notice action={hasTwist(name) && button(t.twists[name], TWISTS[name])}>
        {t.claims[name]} {toTree}
      </Notice>
    );
  }
  return (
    <Notice action={button(t.restore, { to: original })}>
      {hasTwist(name) && haveSameNumbers(twisted(name), current) ? t.outcomes[name] : t.edited}
    </Notice>
  );
}
