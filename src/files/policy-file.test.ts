import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BUNDLED_CASES } from '../engine/case/bundled';
import { readPolicyFile, writePolicyFile } from './policy-file';

const policyWith = (numbers, changes = {}) => ({
  planning: {
    ...{ case: BUNDLED_CASES.example, method: 'hd', iterations: 2, cutWidth: 2 },
    cuts: [Float64Array.from(numbers), Float64Array.of(3, -4), Float64Array.of()],
    ...changes,
  },
});
const file = writePolicyFile(policyWith([1, 2]));
const edited = (from, to) =>
  gzipSync(Buffer.from(gunzipSync(file).toString('latin1').replace(from, to), 'latin1'));

it('gives back every bit of every cut', () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(fc.array(fc.tuple(finite, finite)), (cuts) => {
      const policies = policyWith(cuts.flat());
      expect(readPolicyFile(writePolicyFile(policies))).toEqual(policies);
    }),
    { seed: 1, numRuns: 50 },
  );
});

it.each([
  ['a case file', Buffer.from(JSON.stringify(BUNDLED_CASES.example)), 'not a Headwater policy'],
  ['a file cut short', file.subarray(0, -20), 'damaged'],
  ['a wrong checksum', file.with(-6, file.at(-6) ^ 1), 'damaged'],
  ['a cut that is no number', writePolicyFile(policyWith([NaN, 1])), 'damaged'],
  ['more cuts than it holds', edited('[1,1,0]', '[1e15,1,0]'), 'damaged'],
  ['a newer format', edited('"policyFormat":1', '"policyFormat":2'), 'newer version'],
  ['cuts for another horizon', edited('"stages":3', '"stages":4'), 'don’t fit'],
  [
    'cuts of another width',
    edited('"cutWidth":2,"cutCounts":[1,1,0]', '"cutWidth":1,"cutCounts":[2,2,0]'),
    'don’t fit',
  ],
  ['an invalid case', edited('"max":20', '"max":-2'), 'must not be negative'],
])('refuses %s', (_, bytes, cause) => expect(() => readPolicyFile(bytes)).toThrow(cause));
