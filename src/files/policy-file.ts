import { strFromU8, strToU8 } from 'fflate';
import * as z from 'zod';
import { CASE_LIMITS, parseCase, parseShape } from '../engine/case';
import {
  METHODS,
  policyShape,
  withEveryStorage,
  withoutFixedStorages,
  type Numbers,
  type TrainedPolicies,
  type TrainedPolicy,
} from '../engine/study';
import { refuse, valueAt } from '../engine/basics';
import { concatenate, gunzip, gzip } from './gzip';
import { parseJson } from './json';
import { checkSize } from './limits';

// A policy file is gzip round one line of JSON, and then every cut as little-endian doubles.

export const POLICY_EXTENSION = 'hwpolicy';
const POLICY_FORMAT = 1;
const NEWLINE = 0x0a;
const DOUBLE = Float64Array.BYTES_PER_ELEMENT;

const headerSchema = z.strictObject({
  policyFormat: z.literal(POLICY_FORMAT),
  policies: z
    .array(
      z.strictObject({
        name: z.enum(['planning', 'consistent']),
        case: z.unknown(),
        method: z.enum(METHODS),
        iterations: z.int().min(0),
        cutWidth: z.int().min(1),
        cutCounts: z.array(z.int().min(0)).max(CASE_LIMITS.stages + 1),
      }),
    )
    .min(1)
    .max(2),
});
type Header = z.infer<typeof headerSchema>;

function toBytes(numbers: Numbers): Uint8Array {
  const view = new DataView(new ArrayBuffer(numbers.length * DOUBLE));
  numbers.forEach((value, index) => view.setFloat64(index * DOUBLE, value, true));
  return new Uint8Array(view.buffer);
}

export function writePolicyFile(policies: TrainedPolicies): Uint8Array<ArrayBuffer> {
  const present = Object.entries(policies).flatMap(([name, policy]) =>
    policy ? [[name, withEveryStorage(policy)] as const] : [],
  );
  const header = {
    policyFormat: POLICY_FORMAT,
    policies: present.map(([name, { case: theCase, method, iterations, cutWidth, cuts }]) => ({
      ...{ name, case: theCase, method, iterations, cutWidth },
      cutCounts: cuts.map(({ length }) => length / cutWidth),
    })),
  };
  const content = concatenate([
    strToU8(`${JSON.stringify(header)}\n`),
    ...present.flatMap(([, { cuts }]) => cuts.map(toBytes)),
  ]);
  checkSize(content.length, 'policy');
  return gzip(content, 1);
}

function refuseDamaged(): never {
  refuse({
    en: `This is not a Headwater policy file (.${POLICY_EXTENSION}), or it is damaged.`,
    pt: `Este não é um arquivo de política do Headwater (.${POLICY_EXTENSION}), ou ele está danificado.`,
  });
}

function readHeader(line: Uint8Array): Header {
  if (line[0] !== '{'.charCodeAt(0)) refuseDamaged();
  const header = parseJson(strFromU8(line));
  if (Number(valueAt(header, ['policyFormat'])) > POLICY_FORMAT) {
    refuse({
      en: 'This policy was saved by a newer version of Headwater. Update the studio to open it.',
      pt: 'Esta política foi salva por uma versão mais nova do Headwater. Atualize o estúdio para abri-la.',
    });
  }
  return parseShape(headerSchema, header);
}

function checkFit(name: string, { case: theCase, method, cutWidth, cuts }: TrainedPolicy): void {
  const shape = policyShape(theCase, method);
  const suitsName = (name === 'planning') === (method === 'hd');
  if (suitsName && cutWidth === shape.cutWidth && cuts.length === shape.problemCount) return;
  refuse({
    en: 'The cuts in this policy don’t fit the case and method saved with them.',
    pt: 'Os cortes desta política não correspondem ao caso e ao método salvos com eles.',
  });
}

export function readPolicyFile(bytes: Uint8Array): TrainedPolicies {
  checkSize(bytes.length, 'policy');
  const content = gunzip(bytes, 'policy') ?? refuseDamaged();
  let at = content.indexOf(NEWLINE) + 1;
  const header = readHeader(content.subarray(0, at));
  const view = new DataView(content.buffer);

  function readDoubles(count: number): Float64Array {
    if (at + count * DOUBLE > content.length) refuseDamaged();
    const numbers = new Float64Array(count);
    for (let index = 0; index < count; index++, at += DOUBLE) numbers[index] = view.getFloat64(at, true);
    return numbers.every(Number.isFinite) ? numbers : refuseDamaged();
  }

  const policies: TrainedPolicies = {};
  for (const { name, cutCounts, ...rest } of header.policies) {
    const cuts = cutCounts.map((count) => readDoubles(count * rest.cutWidth));
    policies[name] = withoutFixedStorages({ ...rest, case: parseCase(rest.case), cuts });
    checkFit(name, policies[name]);
  }
  return at === content.length ? policies : refuseDamaged();
}
