import { isSmallTree } from '../../../engine/case';
import type { PresetName } from '../../../engine/study';
import { useCaseStore } from '../../state/case';
import { isPreset, withPreset } from '../../state/effort';
import { useRunStore } from '../../state/run';
import { Segmented, Select } from '../controls';
import { useText } from '../words';
import styles from './Run.module.css';
import { text } from './text';

const NAMES: PresetName[] = ['quick', 'standard', 'thorough', 'dissertation'];

export function PresetPicker() {
  const t = useText(text);
  const settings = useRunStore((state) => state.settings);
  const small = useCaseStore(({ current }) => isSmallTree(current));
  const value = NAMES.find((name) => isPreset(settings, name)) ?? 'custom';
  const choices: (PresetName | 'custom')[] = value === 'custom' ? [...NAMES, value] : NAMES;
  const choice = {
    label: t.preset,
    options: choices.map((name) => ({ value: name, label: t.presets[name] })),
    value,
    onChange(name: PresetName | 'custom') {
      if (name !== 'custom') useRunStore.getState().setSettings(withPreset(settings, name));
    },
  } as const;
  // The effort seldom matters to a small case, so there the presets stay folded in their list.
  return (
    <>
      {!small && (
        <div className={styles.wideOnly}>
          <Segmented {...choice} />
        </div>
      )}
      <div className={styles.presetList} data-always={small}>
        <Select {...choice} hideLabel />
      </div>
    </>
  );
}
