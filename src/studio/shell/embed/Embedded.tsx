import { ExternalLink } from 'lucide-react';
import { type MouseEvent, useMemo } from 'react';
import { InputError, orRefusal, refuse } from '../../../engine/basics';
import { packLink } from '../../../files/link';
import { type Address, readAddress, writeAddress } from '../../state/address';
import { useCaseStore } from '../../state/case';
import { usePlaceStore } from '../../state/place';
import { useRunStore } from '../../state/run';
import { hrefOf, useViewStore } from '../../state/view';
import { Screen } from '../../kit/controls';
import { Toasts } from '../../kit/controls/Toasts';
import type { ScreenDefinition } from '../../kit/define-screen';
import { Refusal } from '../../kit/files/Refusal';
import { useText } from '../../kit/words';
import { SliderStrip } from '../../features/case-panel/SliderStrip';
import { ScreenOutlet } from '../ScreenOutlet';
import { isEmbeddable, screenAt } from '../screens';
import shell from '../Shell.module.css';
import { useDocument } from '../use-document';
import styles from './Embedded.module.css';
import { embeddedContent, embeddedRoute, useLinkContent } from './link';
import { text } from './text';

/** Opens the link's case, and returns all that the page is to show. */
export function openEmbedded({ route, options }: Address) {
  const screen = orRefusal(() => {
    const found = screenAt(route);
    if (!isEmbeddable(found)) {
      refuse({
        en: `“${route}” is not a Learn screen, and only those can be embedded.`,
        pt: `“${route}” não é uma tela de Aprender, e só elas podem ser incorporadas.`,
      });
    }
    const { case: theCase, settings, original } = embeddedContent(options);
    useCaseStore.getState().open(theCase, { original });
    if (settings) useRunStore.setState({ settings });
    useViewStore.setState({ route: embeddedRoute(found, route) });
    return found;
  });
  return screen instanceof InputError ? <BrokenLink error={screen} /> : <Embedded screen={screen} />;
}

function BrokenLink({ error }: { error: InputError }) {
  const t = useText(text);
  useDocument();
  return (
    <main className={shell.main}>
      <Screen title="Headwater">
        <Refusal title={t.refused} error={error} />
        <p>{t.advice}</p>
      </Screen>
    </main>
  );
}

/** The studio's address for this very view, by way of the case on show. */
function OpenInStudio({ screen: { ownCase }, route }: { screen: ScreenDefinition; route: string }) {
  const t = useText(text);
  const content = useLinkContent();
  const place = usePlaceStore(({ options }) => options);
  const payload = useMemo(() => !ownCase && orRefusal(() => packLink(content)), [ownCase, content]);
  const address = writeAddress(typeof payload === 'string' ? `open/${payload}/${route}` : route, place);
  return (
    <a className={styles.open} href={hrefOf(address)} target="_blank">
      {t.open} <ExternalLink aria-hidden />
    </a>
  );
}

function Embedded({ screen }: { screen: ScreenDefinition }) {
  const { route, navigate } = useViewStore();
  useDocument(screen);

  /** The frame keeps to its screen: a link to any other opens the studio in a tab of its own. */
  function follow(event: MouseEvent) {
    const link = (event.target as Element).closest<HTMLAnchorElement>(`a[href^="${hrefOf('')}"]`);
    if (!link) return;
    const to = link.hash.slice(hrefOf('').length);
    if (screenAt(readAddress(to).route) !== screen) link.target = '_blank';
    else {
      event.preventDefault();
      navigate(to);
    }
  }

  return (
    <div className={styles.page}>
      <main className={shell.main}>
        <div onClick={follow}>
          <ScreenOutlet screen={screen} route={route} />
        </div>
        <OpenInStudio screen={screen} route={route} />
      </main>
      {screen.casePanel && !screen.embedded?.withoutSliders && <SliderStrip />}
      <Toasts />
    </div>
  );
}
