import { BookmarkPlus } from 'lucide-react';
import { useCaseStore } from '../../state/case';
import { Button, toast } from '../../kit/controls';
import { useLanguage, useText } from '../../kit/words';
import { keepCurrent, returnToBaseline } from './keep-current';
import { text } from './scenarios-text';

/** An edit that was left in place would be part of the next scenario too. */
export function KeepButton() {
  const t = useText(text);
  const language = useLanguage();

  function keep() {
    const before = useCaseStore.getState();
    keepCurrent(before, language);
    returnToBaseline();
    if (useCaseStore.getState().current !== before.current) toast(t.kept);
  }

  return (
    <Button size="small" icon={BookmarkPlus} onClick={keep}>
      {t.keep}
    </Button>
  );
}
