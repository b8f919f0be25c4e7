import { useEffect, useMemo } from 'react';
import { bundledOriginal } from '../../../engine/case';
import { InputError, orRefusal } from '../../../engine/basics';
import { type LinkContent, unpackLink } from '../../../files/link';
import { restoreRuns } from '../../state/run';
import { openAsNew, startSaving } from '../../state/saved/open';
import { comparedScenarios } from '../../state/scenarios';
import { hrefOf, useViewStore } from '../../state/view';
import { namesakeOf } from '../../kit/words/case-name';
import { Screen, toast } from '../../kit/controls';
import { Refusal } from '../../kit/files/Refusal';
import { useText } from '../../kit/words';
import type { ScreenProps } from '../../kit/define-screen';
import { text } from './text';

/** As a new case beside the saved ones, run cold so that the result is the sender's. */
function openAndRun({ case: theCase, settings, original, scenarios }: LinkContent, route: string) {
  const { language, navigate } = useViewStore.getState();
  // A variant of a bundled case shows what its sender changed.
  const bundled = namesakeOf(theCase);
  openAsNew(theCase, {
    bundled,
    original: original ?? (bundled && bundledOriginal(bundled, theCase)),
    scenarios,
  });
  restoreRuns(settings);
  const isSideBySide = comparedScenarios({ scenarios }).length > 0;
  navigate(route || (isSideBySide ? 'analyse/compare' : 'results'), { replace: true });
  toast(text[language].linkOpened, { tone: 'success' });
}

export function OpenLink({ subpath }: ScreenProps) {
  const t = useText(text);
  // The screen to go on to may follow the case.
  const [payload] = subpath.split('/');
  const route = subpath.slice(payload.length + 1);
  const content = useMemo(() => orRefusal(() => unpackLink(payload)), [payload]);

  useEffect(() => {
    let wanted = true;
    if (!(content instanceof InputError)) void startSaving().then(() => wanted && openAndRun(content, route));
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
