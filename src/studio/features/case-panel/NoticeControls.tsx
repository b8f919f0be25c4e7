import {
  CASE_LIMITS,
  countStages,
  groupKey,
  periodOf,
  plantsIn,
  type PlantGroup,
} from '../../../engine/case';
import { describeGroup, noticeOf, setNotice } from '../../../editing';
import { useCaseStore } from '../../state/case';
import { Disclosure, Select } from '../../kit/controls';
import { defineText, useLanguage, useText } from '../../kit/words';
import styles from './Folds.module.css';

const text = defineText({
  en: {
    title: 'Dispatch notice',
    lead: 'How far ahead each slow plant is dispatched.',
    mixed: 'mixed',
    of: 'Notice for',
  },
  pt: {
    title: 'Antecedência do despacho',
    lead: 'Com que antecedência a geração de cada usina lenta é fixada.',
    mixed: 'várias',
    of: 'Antecedência de',
  },
});

const MIXED = 0;

/** The notice of each group that has slow plants. */
export function NoticeControls({ groups }: { groups: PlantGroup[] }) {
  const t = useText(text);
  const language = useLanguage();
  const { current, edit } = useCaseStore();
  const early = groups.filter((group) => plantsIn(current, group).some(({ firstStage }) => firstStage));
  if (early.length === 0) return null;

  // Notice beyond the horizon changes nothing more.
  const longest = current.thermals.reduce(
    (most, { leadStages = 1 }) => Math.max(most, leadStages),
    current.horizon.stages,
  );
  const options = Array.from({ length: Math.min(longest, CASE_LIMITS.leadStages) }, (_, index) => ({
    value: index + 1,
    label: countStages(index + 1, periodOf(current), language),
  }));
  return (
    <Disclosure summary={t.title}>
      <div className={styles.notices}>
        <p>{t.lead}</p>
        {early.map((group) => {
          const name = describeGroup(group)[language];
          const notice = noticeOf(current, group);
          return (
            <div key={groupKey(group)}>
              <span aria-hidden>{name}</span>
              <Select
                hideLabel
                label={`${t.of} ${name}`}
                options={notice ? options : [{ value: MIXED, label: t.mixed, disabled: true }, ...options]}
                value={notice ?? MIXED}
                onChange={(stages) => edit((draft) => setNotice(draft, group, stages))}
              />
            </div>
          );
        })}
      </div>
    </Disclosure>
  );
}
