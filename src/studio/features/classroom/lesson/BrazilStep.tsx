import { produce } from 'immer';
import { useState } from 'react';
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
import { hrefWith, openShown } from './open-shown';
import { Slide } from './Slide';
import { text } from './text';

const { brazil } = BUNDLED_CASES;

const isSlow = (theCase: Case, group: PlantGroup) =>
  plantsIn(theCase, group).every(({ firstStage }) => firstStage);

/** In the studio, with the chosen fuels slow. */
async function runBrazil(chosen: Case) {
  if (embedding) {
    open(hrefWith(chosen, 'results'), '_blank', 'noopener');
    return;
  }
  await openShown(chosen, 'brazil');
  useViewStore.getState().navigate('results');
}

export function BrazilStep() {
  const t = useText(text).brazil;
  const format = useCaseFormat(brazil);
  const [chosen, setChosen] = useState(brazil);
  const { horizon, hydros = [], thermals } = chosen;
  const slowShare = capacityOf(thermals.filter(({ firstStage }) => firstStage)) / capacityOf(thermals);
  const bars = plantGroups(chosen)
    .map((group) => ({
      label: describeGroup(group)[format.language],
      color: isSlow(chosen, group) ? 'var(--series-1)' : 'var(--series-5)',
      value: capacityOf(plantsIn(chosen, group)),
      paleUpTo: capacityOf(plantsIn(chosen, group).filter(({ firstStage }) => !firstStage)),
    }))
    .sort((a, b) => b.value - a.value);
  const controls = (
    <>
      <fieldset className={styles.switches}>
        <legend>{t.slow}</legend>
        {plantGroups(brazil).map((group) => (
          <Switch
            key={groupKey(group)}
            label={describeGroup(group)[format.language]}
            checked={isSlow(chosen, group)}
            onChange={(on) => setChosen(produce(chosen, (draft) => void setFirstStage(draft, group, on)))}
          />
        ))}
      </fieldset>
      <Row>
        <Button variant="primary" onClick={() => runBrazil(chosen)}>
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
