import { useMemo } from 'react';
import { BUNDLED_CASES, type BundledName } from '../../../engine/case';
import { isSame, quote, refuse, type Language } from '../../../engine/basics';
import { type LinkContent, packLink, unpackLink } from '../../../files/link';
import { writeAddress } from '../../state/address';
import { useCaseStore } from '../../state/case';
import { EMBED_PREFIX } from '../../state/embedding';
import { useRunStore } from '../../state/run';
import type { ScreenDefinition } from '../../kit/define-screen';
import { twinOf } from '../../features/gallery';

const BUNDLED = Object.keys(BUNDLED_CASES) as BundledName[];

/** The open case, for a link. A changed gallery case takes its original along, which its note and its view go by. */
export function useLinkContent(): LinkContent {
  const { current, original } = useCaseStore();
  const settings = useRunStore((store) => store.settings);
  return useMemo(
    () => ({ case: current, settings, ...(current !== original && twinOf(original) && { original }) }),
    [current, original, settings],
  );
}

export const embeddedRoute = ({ embedded }: ScreenDefinition, route: string) =>
  embedded?.route?.(route) ?? route;

/** The fragment that embeds a screen at a place. A bundled case goes by its name. */
export function embedHash(route: string, lang: Language, place: string, content?: LinkContent): string {
  const bundled = content && BUNDLED.find((name) => isSame(BUNDLED_CASES[name], content.case));
  const theCase = content ? `case=${bundled ?? packLink(content)}` : '';
  return EMBED_PREFIX + writeAddress(route, `lang=${lang}`, place, theCase);
}

/** The case that an embedding's options name or carry. Options of others', such as `utm_source`, are passed over. */
export function embeddedContent(options: URLSearchParams): Pick<LinkContent, 'case'> & Partial<LinkContent> {
  const given = options.get('case');
  // A mangled `&case=` must not pass for a link to the example.
  const mangled = [...options].find((option) => /\bcase=|=\d\.H4sI/i.test(option.join('=')));
  if (given === null && mangled) {
    refuse({
      en: `This link is damaged: it has ${quote(mangled.join('='))} where “&case=” should be.`,
      pt: `Este link está danificado: tem ${quote(mangled.join('='))} onde deveria estar “&case=”.`,
    });
  }
  const bundled = BUNDLED.find((name) => name === (given ?? 'example'));
  return bundled ? { case: BUNDLED_CASES[bundled] } : unpackLink(given ?? '');
}
