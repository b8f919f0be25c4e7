import { BUNDLED_CASES, type BundledName } from '../../../engine/case';
import { isSame, refuse, type Language } from '../../../engine/basics';
import { type LinkContent, packLink, unpackLink } from '../../../files/link';
import { EMBED_PREFIX } from '../../state/embedding';
import { CHOICES, type Choices } from '../../features/classroom/link-choices';

const BUNDLED = Object.keys(BUNDLED_CASES) as BundledName[];

/** The fragment that embeds a screen. A bundled case goes by its name. */
export function embedHash(
  route: string,
  lang: Language,
  content?: LinkContent,
  choices: Choices = {},
): string {
  const options = new URLSearchParams({ lang });
  for (const name of CHOICES) if (choices[name]) options.set(name, choices[name]);
  if (content)
    options.set(
      'case',
      BUNDLED.find((name) => isSame(BUNDLED_CASES[name], content.case)) ?? packLink(content),
    );
  return `${EMBED_PREFIX}${route}?${options}`;
}

/** The case that an embedding's options name or carry. */
export function embeddedContent(options: URLSearchParams): Pick<LinkContent, 'case'> & Partial<LinkContent> {
  // A mangled `&case=` must not pass for a link to the example.
  const unknown = [...options.keys()].find((key) => !['lang', 'case', ...CHOICES].includes(key));
  if (unknown !== undefined) {
    refuse({
      en: `This link is damaged: it has “${unknown}” where “lang” or “case” should be.`,
      pt: `Este link está danificado: tem “${unknown}” onde deveria estar “lang” ou “case”.`,
    });
  }
  const given = options.get('case') ?? 'example';
  const bundled = BUNDLED.find((name) => name === given);
  return bundled ? { case: BUNDLED_CASES[bundled] } : unpackLink(given);
}
