import { isSame, PRESETS, type PresetName, type RunSettings } from '../../../engine';
import { useRunStore } from '../../state/run';
import { Segmented, Select } from '../controls';
import { useText } from '../words';
import styles from './Run.module.css';
import { text } from './text';

const NAMES = Object.keys(PRESETS) as PresetName[];

/** A preset says how long to work, and leaves the way of working as the user set it. */
function withPreset({ method, seed, solver, lanes }: RunSettings, name: PresetName): RunSettings {
  return { ...PRESETS[name], method, seed, solver, lanes };
}

export function PresetPicker() {
  const t = useText(text);
  const settings = useRunStore((state) => state.settings);
  const value = NAMES.find((name) => isSame(withPreset(settings, name), settings)) ?? 'custom';
  const choices: (PresetName | 'custom')[] = value === 'custom' ? [...NAMES, value] : NAMES;
  const choice = {
    label: t.preset,
    options: choices.map((name) => ({ value: name, label: t.presets[name] })),
    value,
    onChange(name: PresetName | 'custom') {
      if (name !== 'custom') useRunStore.getState().setSettings(withPreset(settings, name));
    },
  } as const;
  return (
    <>
      <div className={styles.wideOnly}>
        <Segmented {...choice} />
      </div>
      <div className={styles.narrowOnly}>
        <Select {...choice} hideLabel />
      </div>
    </>
  );
}
