import { CONSISTENT_METHODS, PRESETS, type PresetName, type RunSettings } from '../../engine/study';
import { isSame } from '../../engine/basics';

/** A preset says how long to work, and leaves the way of working as the user set it. */
export function withPreset({ method, seed, solver, lanes }: RunSettings, name: PresetName): RunSettings {
  return { ...PRESETS[name], method, seed, solver, lanes };
}

export const isPreset = (settings: RunSettings, name: PresetName) =>
  isSame(withPreset(settings, name), settings);

/** The default of earlier releases, which they saved with every small case. It is too little for a large one. */
const OLD_DEFAULT = { iterations: 160, batches: undefined };

/** For a case that brings no settings of its own: those in use, which the user chose. */
export function settingsForNew(inUse: RunSettings): RunSettings {
  return isSame(inUse, { ...withPreset(inUse, 'quick'), ...OLD_DEFAULT })
    ? withPreset(inUse, 'thorough')
    : inUse;
}

/** The work that each run of an analysis gets. */
export interface Effort extends Pick<RunSettings, 'batches'> {
  iterations: number;
  paths: number;
}

export function effortOf(preset: 'quick' | 'thorough'): Effort {
  const { iterations, paths, batches } = PRESETS[preset];
  return { iterations, paths, batches };
}

export const THOROUGH_EFFORT = effortOf('thorough');

/**
 * Settings for studies that are to be compared with each other. Stopping rules and time limits are left
 * out: they would train one run longer than the next, and the difference would pass for a finding.
 */
export function equalEffort(settings: RunSettings, effort: Effort): RunSettings {
  const { method, timeLimit, gapTarget, stabilityRule, batches, ...kept } = settings;
  return { ...kept, method: method === 'hd' ? CONSISTENT_METHODS[0] : method, ...effort };
}
