import { strFromU8, strToU8 } from 'fflate';
import * as z from 'zod';
import { parseCase, parseShape, refuse, settingsSchema, type Case, type RunSettings } from '../engine';
import { gunzip, gzip } from './gzip';
import { parseJson } from './json';
import { checkSize } from './limits';

const LINK_VERSION = 1;

export interface LinkContent {
  case: Case;
  settings: RunSettings;
}

const linkSchema = z.strictObject({ case: z.unknown(), settings: settingsSchema });

function toBase64Url(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array | undefined {
  // No whole number of bytes leaves a single character over.
  if (text.length % 4 === 1) return undefined;
  return strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true);
}

/** The part of a link that carries a case and its run settings: `1.` and then gzipped JSON in base64url. */
export function packLink(content: LinkContent): string {
  const json = strToU8(JSON.stringify({ case: content.case, settings: content.settings }));
  checkSize(json.length, 'link');
  return `${LINK_VERSION}.${toBase64Url(gzip(json, 9))}`;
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
  const content = parseShape(linkSchema, parseJson(strFromU8(json)));
  return { case: parseCase(content.case), settings: content.settings };
}
