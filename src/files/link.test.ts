import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { BUNDLED_CASES } from '../engine/case/bundled';
import { PRESETS } from '../engine/results/settings';
import { packLink, unpackLink } from './link';

const content = { case: BUNDLED_CASES.brazil, settings: PRESETS.dissertation };
const payload = packLink(content);
const packedByNode = (text) => `1.${gzipSync(text).toString('base64url')}`;

it('carries the case and the settings in characters that a URL leaves alone', () => {
  expect(encodeURIComponent(payload)).toBe(payload);
  expect(unpackLink(payload)).toEqual(content);
  expect(unpackLink(packedByNode(JSON.stringify(content)))).toEqual(content);
});

it('carries the original and the scenarios, in little more room than the case', () => {
  const scenarios = [{ name: 'Noted', case: { ...content.case, notes: 'Mine' }, isBaseline: true }];
  const { units, ...unitless } = content.case;
  const whole = { ...content, original: unitless, scenarios };
  expect(unpackLink(packLink(whole))).toEqual(whole);
  expect([payload[0], packLink(whole)[0]]).toEqual(['1', '2']);
  expect(packLink(whole).length).toBeLessThan(payload.length + 200);
});

it('opens a link of version 2', () => {
  // Never regenerate it: add a folder for a new version.
  const link = unpackLink(readFileSync('test/fixtures/link-2/link.txt', 'utf8'));
  const cases = [link.case, link.original, ...link.scenarios.map((one) => one.case)];
  expect(cases.map(({ thermals }) => thermals[1].cost)).toEqual([130, 100, 110, 150]);
  expect(link.scenarios).toMatchObject([{ name: 'G2 at 110', isBaseline: true }, { name: 'G2 at 150' }]);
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
  ['the same name', packLink({ ...content, scenarios: Array(2).fill({ name: 'A', case: content.case }) })],
  ['buses', packLink({ ...content, scenarios: [{ name: 'A', case: { ...content.case, buses: [] } }] })],
  ['horizon: is missing', packLink({ ...content, case: { format: 1 } })],
])('refuses with “%s”', (cause, text) => expect(() => unpackLink(text)).toThrow(cause));
