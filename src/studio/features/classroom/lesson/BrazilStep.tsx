import { produce } from 'immer';
import { isSame } from '../../../../engine/basics';
import {
  BUNDLED_CASES,
  capacityOf,
  groupKey,
  plantGroups,
  plantsIn,
  treeSize,
  type Case,
  type PlantGroup,
} from '../../../../engine/case';
import { describeGroup, setFirstStage } from '../../../../editing';
import { embedding } from '../../../state/embedding';
import { useViewStore } from '../../../state/view';
import { Button, Row, Switch } from '../../../kit/controls';
import { useCaseFormat, useText } from '../../../kit/words';
import { Bars } from '../Bars';
import styles from './Lesson.module.css';
import { hrefWith, openShown, type Shown } from './open-shown';
import { Slide } from './Slide';
import { change, useChanges } from './store';
import { text } from './text';

const { brazil } = BUNDLED_CASES;

const isSlow = (theCase: Case, group: PlantGroup) =>
  plantsIn(theCase, group).every(({ firstStage }) => firstStage);

const GROUPS = plantGroups(brazil);

const withSwitched = (switched: number[]) =>
  produce(brazil, (draft) => {
    for (const group of GROUPS.filter((_, index) => switched.includes(index)))
      setFirstStage(draft, group, !isSlow(brazil, group));
  });

/** Other slow fuels make a case of its own. As an edit of Brazil, its results would lead with the change in cost, and not the gap. */
async function runBrazil(chosen: Case, ownName: string) {
  const current = isSame(chosen, brazil) ? brazil : { ...chosen, name: ownName };
  const shown: Shown = { bundled: 'brazil', current, original: current };
  if (embedding) {
    open(hrefWith(shown, 'results'), '_blank', 'noopener');
    return;
  }
  await openShown(shown);
  useViewStore.getState().navigate('results');
}

export function BrazilStep() {
  const t = useText(text).brazil;
  const format = useCaseFormat(brazil);
  const switched = useChanges((changes) => changes.switched);
  const chosen = withSwitched(switched);
  const nameOf = (group: PlantGroup) => describeGroup(group)[format.language];
  const toggle = (index: number) =>
    change({
      switched: switched.includes(index) ? switched.filter((one) => one !== index) : [...switched, index],
    });
  const ownName = t.caseName(
    GROUPS.filter((group) => isSlow(chosen, group))
      .map(nameOf)
      .join(', '),
  );
  const { horizon, hydros = [], thermals } = chosen;
  const slowShare = capacityOf(thermals.filter(({ firstStage }) => firstStage)) / capacityOf(thermals);
  const bars = plantGroups(chosen)
    .map((group) => ({
      label: nameOf(group),
      color: isSlow(chosen, group) ? 'var(--series-1)' : 'var(--series-5)',
      value: capacityOf(plantsIn(chosen, group)),
      paleUpTo: capacityOf(plantsIn(chosen, group).filter(({ firstStage }) => !firstStage)),
    }))
    .sort((a, b) => b.value - a.value);
  const controls = (
    <>
      <fieldset className={styles.switches}>
        <legend>{t.slow}</legend>
        {GROUPS.map((group, index) => (
          <Switch
            key={groupKey(group)}
            label={nameOf(group)}
            checked={isSlow(chosen, group)}
            onChange={() => toggle(index)}
          />
        ))}
      </fieldset>
      <Row>
        <Button variant="primary" onClick={() => runBrazil(chosen, ownName)}>
          {t.run}
        </Button>
      </Row>
    </>
  );
  const digits = Math.floor(Math.log10(treeSize(brazil))) + 1;
  return (
    <Slide
      words={t.words(horizon.stages, hydros.length, thermals.length, digits)}
      controls={controls}
      finding={t.share(format.percent(slowShare, 0))}
    >
      <Bars title={t.chart} bars={bars} describe={format.power} pitch={2.1} />
    </Slide>
  );
}
