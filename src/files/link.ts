import { strFromU8, strToU8 } from 'fflate';
import * as z from 'zod';
import { isSame, refuse } from '../engine/basics';
import { parseCase, parseShape, type Case } from '../engine/case';
import { settingsSchema, type RunSettings } from '../engine/study';
import { gunzip, gzip } from './gzip';
import { parseJson } from './json';
import { checkSize } from './limits';
import { MOST_COMPARED, scenariosSchema, withOwnNames, type NamedScenario } from './scenarios';

const LINK_VERSION = 2;

export interface LinkContent {
  case: Case;
  settings: RunSettings;
  /** The case as its sender opened it. */
  original?: Case;
  scenarios?: NamedScenario[];
}

type Parts = Record<string, unknown>;

const linkSchema = z.strictObject({
  case: z.unknown(),
  settings: settingsSchema,
  original: z.record(z.string(), z.unknown()).optional(),
  scenarios: scenariosSchema.max(MOST_COMPARED + 1).optional(),
});

/** The top-level fields in which a case differs from the link's own, with null for one that it lacks. */
function patchOf(base: Parts, other: Parts): Parts {
  const fields = Object.keys({ ...base, ...other }).filter((field) => !isSame(base[field], other[field]));
  return Object.fromEntries(fields.map((field) => [field, other[field] ?? null]));
}

function patched(base: Case, patch: Parts): Case {
  return parseCase(
    Object.fromEntries(Object.entries({ ...base, ...patch }).filter(([, value]) => value !== null)),
  );
}

function toBase64Url(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array | undefined {
  // No whole number of bytes leaves a single character over.
  if (text.length % 4 === 1) return undefined;
  return strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true);
}

/**
 * The part of a link that carries its content: the version, a dot, and gzipped JSON in base64url. A case and its
 * settings alone are written as version 1, which every studio opens.
 */
export function packLink({ case: theCase, settings, original, scenarios }: LinkContent): string {
  const json = strToU8(
    JSON.stringify({
      case: theCase,
      settings,
      original: original && patchOf(theCase, original),
      scenarios: scenarios?.map((one) => ({ ...one, case: patchOf(theCase, one.case) })),
    }),
  );
  checkSize(json.length, 'link');
  return `${original || scenarios ? LINK_VERSION : 1}.${toBase64Url(gzip(json, 9))}`;
}

export function unpackLink(payload: string): LinkContent {
  checkSize(payload.length, 'link');
  // Mail wraps long links, and a link in a sentence picks up its punctuation.
  const [, version, packed] =
    /^(\d{1,3})\.([\w-]+)[=.,;)>]*$/.exec(payload.replace(/\s|%0A|%0D|%20/gi, '')) ?? [];
  if (Number(version) > LINK_VERSION) {
    refuse({
      en: 'This link was made by a newer version of Headwater. Update the studio to open it.',
      pt: 'Este link foi criado por uma versão mais nova do Headwater. Atualize o estúdio para abri-lo.',
    });
  }
  const bytes = packed ? fromBase64Url(packed) : undefined;
  const json =
    (bytes && gunzip(bytes, 'link')) ??
    refuse({
      en: 'This link is damaged or was cut short. Copy all of it, or ask for the case as a file.',
      pt: 'Este link está danificado ou incompleto. Copie-o inteiro, ou peça o caso em arquivo.',
    });
  const { original, scenarios, ...content } = parseShape(linkSchema, parseJson(strFromU8(json)));
  const theCase = parseCase(content.case);
  return {
    case: theCase,
    settings: content.settings,
    ...(original && { original: patched(theCase, original) }),
    ...(scenarios && {
      scenarios: withOwnNames(scenarios).map((one) => ({ ...one, case: patched(theCase, one.case) })),
    }),
  };
}
