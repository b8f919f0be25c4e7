import { useEffect, useMemo } from 'react';
import { bundledOriginal } from '../../../engine/case';
import { InputError, orRefusal } from '../../../engine/basics';
import { type LinkContent, unpackLink } from '../../../files/link';
import { writeAddress } from '../../state/address';
import { markOf } from '../../state/mark';
import { restoreRuns } from '../../state/run';
import { freshWork, openAsNew, openOffered, startSaving } from '../../state/saved/open';
import { comparedScenarios } from '../../state/scenarios';
import { hrefOf, useViewStore } from '../../state/view';
import { namesakeOf } from '../../kit/words/case-name';
import { Screen, toast } from '../../kit/controls';
import { Refusal } from '../../kit/files/Refusal';
import { useText } from '../../kit/words';
import type { ScreenProps } from '../../kit/define-screen';
import { text } from './text';

async function open({ case: theCase, settings, original, scenarios }: LinkContent, route: string) {
  const { language, options, navigate } = useViewStore.getState();
  // A variant of a bundled case shows what its sender changed.
  const bundled = namesakeOf(theCase);
  const origin = {
    bundled,
    original: original ?? (bundled ? bundledOriginal(bundled, theCase) : theCase),
    scenarios,
  };
  if (route) {
    // A course page's link to a screen is followed again and again.
    const work = { ...freshWork(bundled, theCase, origin.original), settings };
    await openOffered(`link-${markOf(theCase)}`, work);
    navigate(writeAddress(route, options), { replace: true });
  } else {
    // As a new case beside the saved ones, run cold so that the result is the sender's.
    openAsNew(theCase, origin);
    restoreRuns(settings);
    navigate(comparedScenarios({ scenarios }).length > 0 ? 'analyse/compare' : 'results', { replace: true });
    toast(text[language].linkOpened, { tone: 'success' });
  }
}

export function OpenLink({ subpath }: ScreenProps) {
  const t = useText(text);
  // The screen to go on to may follow the case.
  const [payload] = subpath.split('/');
  const route = subpath.slice(payload.length + 1);
  const content = useMemo(() => orRefusal(() => unpackLink(payload)), [payload]);

  useEffect(() => {
    let wanted = true;
    if (!(content instanceof InputError))
      void startSaving().then(() => void (wanted && open(content, route)));
    return () => void (wanted = false);
  }, [content, route]);

  if (!(content instanceof InputError)) return <Screen title={t.opening} />;
  return (
    <Screen title={t.linkRefused}>
      <Refusal title={t.untouched} error={content} />
      <a href={hrefOf('results')}>{t.toStudio}</a>
    </Screen>
  );
}
