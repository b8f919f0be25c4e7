import { produce } from 'immer';
import { useState } from 'react';
import {
  BUNDLED_CASES,
  capacityOf,
  describeGroup,
  plantGroups,
  plantsIn,
  setFirstStage,
  treeSize,
  type Case,
  type PlantGroup,
} from '../../../../engine';
import { useCaseStore } from '../../../state/case';
import { useRunStore } from '../../../state/run';
import { openBundled } from '../../../state/saved/open';
import { useViewStore } from '../../../state/view';
import { bearsVerdict } from '../../../kit/analysis/verdict';
import { Button, Row } from '../../../kit/controls';
import { useCaseFormat, useText } from '../../../kit/words';
import { Bars } from '../Bars';
import { Slide } from './Slide';
import { SlowPlants } from './SlowPlants';
import { text } from './text';

const { brazil } = BUNDLED_CASES;

const isSlow = (theCase: Case, group: PlantGroup) =>
  plantsIn(theCase, group).every(({ firstStage }) => firstStage);

/** Opens the user's own Brazilian case, with the switches that were flipped here as an edit, and runs it unless it has its answer. */
async function runBrazil(chosen: Case) {
  await openBundled('brazil');
  const flipped = plantGroups(brazil).filter((group) => isSlow(chosen, group) !== isSlow(brazil, group));
  useCaseStore
    .getState()
    .edit((draft) => flipped.forEach((group) => setFirstStage(draft, group, isSlow(chosen, group))));
  useViewStore.getState().navigate('results');
  const { outcome, run } = useRunStore.getState();
  const isAnswered = outcome?.case === useCaseStore.getState().current && bearsVerdict(outcome.result);
  if (!isAnswered) run();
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
      <SlowPlants label={t.slow} theCase={chosen} edit={(recipe) => setChosen(produce(chosen, recipe))} />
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
