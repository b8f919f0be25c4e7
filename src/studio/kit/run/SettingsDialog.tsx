import { isPreset, withPreset } from '../../state/effort';
import { chooseSettings, useRunStore } from '../../state/run';
import {
  DISSERTATION_RULE,
  MAX_DRY_TILT,
  MAX_ITERATIONS,
  MAX_LANES,
  MAX_PATHS,
  METHODS,
  type RunSettings,
  type StabilityRule,
} from '../../../engine/study';
import { Button, Disclosure, Segmented, Select, Stack, Switch } from '../controls';
import { Dialog } from '../controls/Dialog';
import { NumberField, type NumberFieldProps } from '../controls/NumberField';
import { names, useText } from '../words';
import styles from './Run.module.css';
import { settingsText } from './settings-text';
import { text } from './text';

const ITERATIONS = { integer: true, min: 1, max: MAX_ITERATIONS };

function change(changes: Partial<RunSettings>) {
  const { settings } = useRunStore.getState();
  // A rule that is off is absent, as in the presets.
  const entries = Object.entries({ ...settings, ...changes }).filter(([, value]) => value !== undefined);
  chooseSettings(Object.fromEntries(entries) as RunSettings);
}

/** Holds a share, and shows it in per cent. */
function ShareField({ value, onCommit, ...field }: NumberFieldProps) {
  const percent = value === undefined ? undefined : Number((100 * value).toPrecision(12));
  return (
    <NumberField
      unit="%"
      min={0.001}
      max={99}
      {...field}
      value={percent}
      onCommit={(typed) => onCommit(typed / 100)}
    />
  );
}

const PRESET_NAMES = ['quick', 'standard', 'thorough', 'dissertation'] as const;

function PresetPicker({ settings }: { settings: RunSettings }) {
  const t = useText(text);
  return (
    <Segmented
      label={t.preset}
      options={PRESET_NAMES.map((value) => ({ value, label: t.presets[value] }))}
      value={PRESET_NAMES.find((name) => isPreset(settings, name))}
      onChange={(name) => chooseSettings(withPreset(settings, name))}
    />
  );
}

function StabilityFields({ rule }: { rule: StabilityRule }) {
  const t = useText(settingsText);
  const bind = (key: keyof StabilityRule) => ({
    value: rule[key],
    onCommit: (value: number) => change({ stabilityRule: { ...rule, [key]: value } }),
  });
  return (
    <>
      <h3>{t.ruleTitle}</h3>
      <div className={styles.fields}>
        <NumberField label={t.firstIterations} {...ITERATIONS} {...bind('firstIterations')} />
        <NumberField label={t.stepIterations} {...ITERATIONS} {...bind('stepIterations')} />
        <NumberField label={t.checkPaths} integer min={2} max={MAX_PATHS} {...bind('paths')} />
        <ShareField label={t.boundRise} min={0} {...bind('boundRise')} />
        <ShareField label={t.significance} {...bind('significance')} />
      </div>
    </>
  );
}

function AdvancedFields({ settings }: { settings: RunSettings }) {
  const { method, batches, solver, dryTilt = 0, lanes, stabilityRule } = settings;
  const t = useText(settingsText);
  const { methods } = useText(names);
  return (
    <Stack>
      <div>
        <Select
          label={t.method}
          options={METHODS.map((value) => ({ value, label: methods[value] }))}
          value={method}
          onChange={(value) => change({ method: value })}
        />
        <p className={styles.hint}>{t.methodHints[method]}</p>
      </div>
      <Switch
        label={t.batches}
        checked={batches === true}
        onChange={(on) => change({ batches: on || undefined })}
      />
      <div className={styles.fields}>
        <Select
          label={t.solver}
          options={(['auto', 'highs'] as const).map((value) => ({ value, label: t.solvers[value] }))}
          value={solver}
          onChange={(value) => change({ solver: value })}
        />
        <NumberField
          label={t.dryTilt}
          hint={t.dryTiltHint}
          min={0}
          max={MAX_DRY_TILT}
          value={dryTilt}
          onCommit={(value) => change({ dryTilt: value || undefined })}
        />
        {!batches && (
          <NumberField
            label={t.lanes}
            hint={t.lanesHint}
            integer
            min={1}
            max={MAX_LANES}
            value={lanes}
            onCommit={(value) => change({ lanes: value })}
          />
        )}
      </div>
      {!batches && stabilityRule && <StabilityFields rule={stabilityRule} />}
    </Stack>
  );
}

export function SettingsDialog({ onClose }: { onClose(): void }) {
  const t = useText(settingsText);
  const settings = useRunStore((state) => state.settings);
  const bind = (key: 'seed' | 'iterations' | 'timeLimit' | 'gapTarget') => ({
    value: settings[key],
    onCommit: (value: number) => change({ [key]: value }),
  });
  const optional = (key: 'timeLimit' | 'gapTarget') => ({
    ...bind(key),
    placeholder: t.none,
    onClear: () => change({ [key]: undefined }),
  });

  return (
    <Dialog
      title={t.title}
      onClose={onClose}
      actions={
        <Button variant="primary" onClick={onClose}>
          {t.done}
        </Button>
      }
    >
      <PresetPicker settings={settings} />
      <div className={styles.fields}>
        <NumberField
          label={t.paths}
          hint={t.pathsHint}
          placeholder={t.all}
          integer
          min={0}
          max={MAX_PATHS}
          value={settings.paths === 'all' ? undefined : settings.paths}
          onCommit={(paths) => change({ paths })}
          onClear={() => change({ paths: 'all' })}
        />
        <NumberField label={t.seed} hint={t.seedHint} integer min={0} max={0xffffffff} {...bind('seed')} />
      </div>
      <h3>{t.stopping}</h3>
      <div className={styles.fields}>
        <NumberField
          label={settings.batches ? t.cuts : t.iterations}
          {...ITERATIONS}
          {...bind('iterations')}
        />
        <NumberField label={t.timeLimit} unit="s" min={0.1} {...optional('timeLimit')} />
        <ShareField label={t.gapTarget} {...optional('gapTarget')} />
      </div>
      {!settings.batches && (
        <Switch
          label={t.stabilityRule}
          checked={settings.stabilityRule !== undefined}
          onChange={(on) => change({ stabilityRule: on ? DISSERTATION_RULE : undefined })}
        />
      )}
      <Disclosure summary={t.advanced}>
        <AdvancedFields settings={settings} />
      </Disclosure>
    </Dialog>
  );
}
