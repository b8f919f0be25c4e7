import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { BUNDLED_CASES } from '../engine/case/bundled';
import { PRESETS } from '../engine/study/settings';
import { packLink, unpackLink } from './link';

const content = { case: BUNDLED_CASES.brazil, settings: PRESETS.dissertation };
const payload = packLink(content);
const packedByNode = (text) => `1.${gzipSync(text).toString('base64url')}`;

it('carries the case and the settings in characters that a URL leaves alone', () => {
  expect(encodeURIComponent(payload)).toBe(payload);
  expect(unpackLink(payload)).toEqual(content);
  expect(unpackLink(packedByNode(JSON.stringify(content)))).toEqual(content);
});

it('survives being wrapped in a mail and ending a sentence', () => {
  expect(unpackLink(`${payload.replace(/.{72}/g, '$&%0A')}).`)).toEqual(content);
});

it('notices any one changed character of the content', () => {
  const small = packLink({ ...content, case: BUNDLED_CASES.example });
  for (let at = 16; at < small.length - 14; at++) {
    const changed = small.slice(0, at) + (small[at] === 'A' ? 'B' : 'A') + small.slice(at + 1);
    expect(() => unpackLink(changed)).toThrow('damaged');
  }
});

it.each([
  ['cut short', payload.slice(0, 2000)],
  ['damaged', ''],
  ['newer version', `3${payload.slice(1)}`],
  ['the limit for a link, once unpacked, is 5 MB', packedByNode(Buffer.alloc(50e6))],
  ['settings.seed: must not be negative', packLink({ ...content, settings: { ...PRESETS.quick, seed: -1 } })],
  ['horizon: is missing', packLink({ ...content, case: { format: 1 } })],
])('refuses with “%s”', (cause, text) => expect(() => unpackLink(text)).toThrow(cause));
