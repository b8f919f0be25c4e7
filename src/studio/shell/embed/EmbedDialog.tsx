import { useMemo } from 'react';
import { InputError, orRefusal } from '../../../engine/basics';
import { usePlaceStore } from '../../state/place';
import { useViewStore } from '../../state/view';
import { Notice } from '../../kit/controls';
import { Dialog } from '../../kit/controls/Dialog';
import { CopyField } from '../../kit/controls/CopyField';
import type { ScreenDefinition } from '../../kit/define-screen';
import { Refusal } from '../../kit/files/Refusal';
import { isServedLocally } from '../../kit/served-locally';
import { useText } from '../../kit/words';
import { caseName } from '../../kit/words/case-name';
import { embeddedRoute, embedHash, useLinkContent } from './link';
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
  const content = useLinkContent();
  const { options, isPersonal } = usePlaceStore();
  const place = isPersonal ? '' : options;
  const shown = embeddedRoute(screen, route);
  const link = useMemo(() => {
    const hash = () => embedHash(shown, language, place, screen.ownCase ? undefined : content);
    return orRefusal(() => new URL(hash(), location.href).href);
  }, [screen, shown, language, place, content]);

  return (
    <Dialog title={t.title} onClose={onClose}>
      <p>
        {t.lead} {screen.ownCase ? t.withStep : t.withCase(caseName(content.case, language), !isPersonal)}{' '}
        {shown !== route && t.noKey}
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
