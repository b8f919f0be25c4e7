import { useMemo } from 'react';
import { InputError, orRefusal } from '../../../engine/basics';
import { useCaseStore } from '../../state/case';
import { useRunStore } from '../../state/run';
import { useViewStore } from '../../state/view';
import { Notice } from '../../kit/controls';
import { Dialog } from '../../kit/controls/Dialog';
import { CopyField } from '../../kit/controls/CopyField';
import type { ScreenDefinition } from '../../kit/define-screen';
import { Refusal } from '../../kit/files/Refusal';
import { isServedLocally } from '../../kit/served-locally';
import { useText } from '../../kit/words';
import { caseName } from '../../kit/words/case-name';
import { choicesOn } from '../../features/classroom/link-choices';
import { embedHash } from './link';
import { text } from './text';

/** In pixels: what the example's screens need in a page's column. */
const FRAME_HEIGHT = 760;

function snippetOf(src: string, title: string): string {
  const frame = document.createElement('iframe');
  const attributes = { src, title, width: '100%', height: FRAME_HEIGHT, style: 'border:0', loading: 'lazy' };
  for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, String(value));
  return frame.outerHTML;
}

export function EmbedDialog({ screen, onClose }: { screen: ScreenDefinition; onClose(): void }) {
  const t = useText(text);
  const { route, language } = useViewStore();
  const { current, original } = useCaseStore();
  const settings = useRunStore((store) => store.settings);
  const choices = useMemo(() => choicesOn(screen.path, original), [screen, original]);
  const link = useMemo(() => {
    const content = screen.ownCase ? undefined : { case: current, settings };
    return orRefusal(() => new URL(embedHash(route, language, content, choices), location.href).href);
  }, [screen, route, language, current, settings, choices]);
  const chosen = choices ? (choices.method ? t.method : t.treeChoices) : '';

  return (
    <Dialog title={t.title} onClose={onClose}>
      <p>
        {t.lead} {screen.ownCase ? t.withStep : t.withCase(caseName(current, language), chosen)}
      </p>
      {link instanceof InputError ? (
        <Refusal title={t.tooLarge} error={link} />
      ) : (
        <>
          <CopyField label={t.snippet} value={snippetOf(link, `Headwater: ${screen.title[language]}`)} />
          <CopyField label={t.link} value={link} />
          {isServedLocally() && <Notice>{t.local}</Notice>}
          <a href={link} target="_blank">
            {t.preview}
          </a>
        </>
      )}
    </Dialog>
  );
}
