import { useEffect, useMemo } from 'react';
import { BUNDLED_CASES } from '../../case/bundled';
import { type LinkContent, unpackLink } from '../../files/link';
import { useRunStore } from '../../store/run';
import { openAsNew, startSaving } from '../../store/saved/open';
import { hrefOf, useViewStore } from '../../store/view';
import { InputError, orRefusal } from '../../text/message';
import { namesakeOf } from '../case-panel/case-name';
import { Screen, toast } from '../controls';
import { Refusal } from '../editor/exchange/Refusal';
import { useText } from '../i18n';
import type { ScreenProps } from '../shell/define-screen';
import { text } from './text';

/** As a new case beside the saved ones, run cold so that the result is the sender's. */
function openAndRun({ case: theCase, settings }: LinkContent) {
  const { language, navigate } = useViewStore.getState();
  // A variant of a bundled case shows what its sender changed.
  const bundled = namesakeOf(theCase);
  openAsNew(theCase, { bundled, original: bundled && BUNDLED_CASES[bundled] });
  useRunStore.getState().restore({ settings });
  useRunStore.getState().run();
  navigate('results', { replace: true });
  toast(text[language].linkOpened, { tone: 'success' });
}

export function OpenLink({ subpath }: ScreenProps) {
  const t = useText(text);
  const content = useMemo(() => orRefusal(() => unpackLink(subpath)), [subpath]);

  useEffect(() => {
    let wanted = true;
    if (!(content instanceof InputError)) void startSaving().then(() => wanted && openAndRun(content));
    return () => void (wanted = false);
  }, [content]);

  if (!(content instanceof InputError)) return <Screen title={t.opening} />;
  return (
    <Screen title={t.linkRefused}>
      <Refusal title={t.untouched} error={content} />
      <a href={hrefOf('results')}>{t.toStudio}</a>
    </Screen>
  );
}
