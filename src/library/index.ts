// The published library. Each export is a promise: `api.d.ts`, generated from this file, records them all.
import { withStart as startCase, type Start } from '../editing';
import { BUNDLED_CASES, parseCase as checkCase, type Case } from '../engine/case';
import { readCaseFile } from '../files/case-file';
import { checkOptions, startSchema, type SolveOptions, type StudyOptions } from './options';
import { solveResult, studyResult, type SolveResult, type StudyResult } from './results';
import { runChecked } from './run';

export type { Start } from '../editing';
export type { Case, Inflows, Series } from '../engine/case';
export type { Chance, Estimate } from '../engine/study';
export type { PlantTotals, PolicyBreakdown } from './breakdown';
export { chances, type ChanceOptions, type ChanceQuestion, type ChancesOnPaths } from './chances';
export { compare, type CompareResult, type Scenario } from './compare';
export { fit, type FitOptions, type History } from './fit';
export type { Progress, RunOptions, SolveOptions, StudyOptions } from './options';
export type { PolicyResult, SolveResult, StudyResult, TotalEstimate } from './results';

/** The dissertation's three-stage example, and its Brazilian system. */
export const cases: { example: Case; brazil: Case } = BUNDLED_CASES;

/** Checks a case, given as an object or as the text or bytes of its file. Throws an error that names each bad field. */
export function parseCase(input: unknown): Case {
  const content = typeof input === 'string' ? new TextEncoder().encode(input) : input;
  return content instanceof Uint8Array ? readCaseFile(content) : checkCase(content);
}

/** A copy of a case that starts in another season, with fuller or emptier reservoirs, or after other inflows. */
export function withStart(theCase: Case, start: Start): Case {
  return structuredClone(startCase(checkCase(theCase), checkOptions(startSchema, start)));
}

/** Trains one method and simulates it. */
export function solve(theCase: Case, options: SolveOptions = {}): Promise<SolveResult> {
  return runChecked('solve', theCase, options, solveResult);
}

/** Trains the planning, inconsistent and consistent policies, and simulates them on the same paths. */
export function study(theCase: Case, options: StudyOptions = {}): Promise<StudyResult> {
  return runChecked('study', theCase, options, studyResult);
}
