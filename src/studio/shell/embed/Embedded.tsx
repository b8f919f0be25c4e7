import { ExternalLink } from 'lucide-react';
import { type MouseEvent, useMemo } from 'react';
import { InputError, orRefusal, refuse } from '../../../engine/basics';
import { packLink } from '../../../files/link';
import { useCaseStore } from '../../state/case';
import type { Embedding } from '../../state/embedding';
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
import { applyChoices } from '../../features/classroom/link-choices';
import styles from './Embedded.module.css';
import { embeddedContent } from './link';
import { text } from './text';

/** Opens the link's case, and returns all that the page is to show. */
export function openEmbedded({ route, options }: Embedding) {
  const screen = orRefusal(() => {
    const found = screenAt(route);
    if (!isEmbeddable(found)) {
      refuse({
        en: `“${route}” is not a Learn screen, and only those can be embedded.`,
        pt: `“${route}” não é uma tela de Aprender, e só elas podem ser incorporadas.`,
      });
    }
    const { case: theCase, settings } = embeddedContent(options);
    useCaseStore.getState().open(theCase);
    if (settings) useRunStore.setState({ settings });
    applyChoices(options);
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

/** The studio's route to this screen, by way of the case on show. */
function useRouteInStudio({ ownCase }: ScreenDefinition, route: string): string {
  const current = useCaseStore((store) => store.current);
  const settings = useRunStore((store) => store.settings);
  const payload = useMemo(
    () => !ownCase && orRefusal(() => packLink({ case: current, settings })),
    [ownCase, current, settings],
  );
  return typeof payload === 'string' ? `open/${payload}/${route}` : route;
}

function Embedded({ screen }: { screen: ScreenDefinition }) {
  const t = useText(text);
  const { route, navigate } = useViewStore();
  const routeInStudio = useRouteInStudio(screen, route);
  useDocument(screen);

  /** The frame keeps to its screen: a link to any other opens the studio in a tab of its own. */
  function follow(event: MouseEvent) {
    const link = (event.target as Element).closest<HTMLAnchorElement>(`a[href^="${hrefOf('')}"]`);
    if (!link) return;
    const to = link.hash.slice(hrefOf('').length);
    if (screenAt(to) !== screen) link.target = '_blank';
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
        <a className={styles.open} href={hrefOf(routeInStudio)} target="_blank">
          {t.open} <ExternalLink aria-hidden />
        </a>
      </main>
      {screen.casePanel && <SliderStrip />}
      <Toasts />
    </div>
  );
}
