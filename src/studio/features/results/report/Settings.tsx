import { PRESETS, type PresetName, type RunSettings } from '../../../../engine/study';
import { Section } from '../../../kit/controls';
import { settingsText } from '../../../kit/run/settings-text';
import { text as runText } from '../../../kit/run/text';
import { names, useFormat, useText } from '../../../kit/words';
import { isPreset } from '../../../state/effort';
import styles from './Report.module.css';
import { text } from './text';

/** All that it takes, with the case, to make the run again, or the comparisons that `of` names. */
export function Settings({ settings, of }: { settings: RunSettings; of?: string[] }) {
  const t = useText(settingsText);
  const own = useText(text);
  const run = useText(runText);
  const { methods } = useText(names);
  const format = useFormat();
  const { paths, batches, timeLimit, gapTarget, dryTilt = 0 } = settings;
  const preset = (Object.keys(PRESETS) as PresetName[]).find((name) => isPreset(settings, name));
  const rule = batches ? undefined : settings.stabilityRule;
  const facts: [string, string | 0 | false | undefined][] = [
    [run.preset, run.presets[preset ?? 'custom']],
    [t.method, methods[settings.method]],
    [batches ? own.mostCuts : t.iterations, format.number(settings.iterations)],
    [t.timeLimit, timeLimit && format.duration(timeLimit)],
    [t.gapTarget, gapTarget && format.percent(gapTarget)],
    [t.firstIterations, rule && format.number(rule.firstIterations)],
    [t.stepIterations, rule && format.number(rule.stepIterations)],
    [t.checkPaths, rule && format.number(rule.paths)],
    [t.boundRise, rule && format.percent(rule.boundRise)],
    [t.significance, rule && format.percent(rule.significance)],
    [t.paths, paths === 'all' ? t.all : format.number(paths)],
    [t.seed, String(settings.seed)],
    [t.dryTilt, format.number(dryTilt)],
    [t.lanes, !batches && format.number(settings.lanes)],
    [t.solver, t.solvers[settings.solver]],
  ];
  return (
    <Section title={of ? `${t.title}: ${of.join('; ')}` : t.title}>
      <dl className={styles.settings}>
        {facts
          .filter(([, value]) => value)
          .map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
      </dl>
    </Section>
  );
}
