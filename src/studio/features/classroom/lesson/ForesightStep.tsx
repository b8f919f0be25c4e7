import { useState } from 'react';
import { countForesight, type ScenarioTree } from '../solving/tree-nodes';
import { useCaseStore } from '../../../state/case';
import { ScalingSlider } from '../../../kit/ScalingSlider';
import { Segmented } from '../../../kit/controls';
import { useText } from '../../../kit/words';
import { Solved } from '../Solved';
import { useMeasures } from '../tree/measures';
import { TreeFigure } from '../tree/TreeFigure';
import { useTree } from '../tree/use-tree';
import { Slide } from './Slide';
import { SlowPlants } from './SlowPlants';
import { text } from './text';

export function ForesightStep() {
  return <Solved task={useTree()}>{(tree) => <Forks tree={tree} />}</Solved>;
}

function Forks({ tree }: { tree: ScenarioTree }) {
  const t = useText(text).foresight;
  const { current, edit } = useCaseStore();
  const [policy, setPolicy] = useState<'planning' | 'inconsistent'>('planning');
  const [measure] = useMeasures(tree.theCase);
  const { forks, foreseen } = countForesight(tree, 'planning');
  const options = [
    { value: 'planning', label: t.after },
    { value: 'inconsistent', label: t.before },
  ] as const;
  const controls = measure.committed ? (
    <>
      <Segmented label={t.when} options={options} value={policy} onChange={setPolicy} />
      {Boolean(current.hydros?.length) && <ScalingSlider scaling={{ of: 'storage' }} />}
    </>
  ) : (
    <SlowPlants label={t.noSlowPlant} theCase={current} edit={edit} />
  );
  const finding =
    policy === 'inconsistent' && measure.committed
      ? t.picks
      : foreseen > 0
        ? t.peeks(foreseen, forks)
        : t.noPeek;
  return (
    <Slide wide words={t.words} controls={controls} finding={finding}>
      <TreeFigure tree={tree} policies={[policy]} measure={measure} />
    </Slide>
  );
}
