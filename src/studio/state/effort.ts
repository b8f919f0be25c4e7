import { CONSISTENT_METHODS, type RunSettings } from '../../engine';

/** The work that each run of an analysis gets. */
export interface Effort {
  iterations: number;
  paths: number;
}

/**
 * Settings for studies that are to be compared with each other. Stopping rules and time limits are left
 * out: they would train one run longer than the next, and the difference would pass for a finding.
 */
export function equalEffort(settings: RunSettings, effort: Effort): RunSettings {
  const { method, timeLimit, gapTarget, stabilityRule, ...kept } = settings;
  return { ...kept, method: method === 'hd' ? CONSISTENT_METHODS[0] : method, ...effort };
}
