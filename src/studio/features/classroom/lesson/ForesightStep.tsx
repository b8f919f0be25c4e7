import { countForesight, type ScenarioTree } from '../solving/tree-nodes';
import { Segmented } from '../../../kit/controls';
import { useText } from '../../../kit/words';
import { Solved } from '../Solved';
import { useMeasures } from '../tree/measures';
import { TreeFigure } from '../tree/TreeFigure';
import { change, useChanges, useExampleTree } from './store';
import { Slide } from './Slide';
import { text } from './text';

export function ForesightStep() {
  return <Solved task={useExampleTree()}>{(tree) => <Forks tree={tree} />}</Solved>;
}

function Forks({ tree }: { tree: ScenarioTree }) {
  const t = useText(text).foresight;
  const policy = useChanges((changes) => changes.policy);
  const [measure] = useMeasures(tree.theCase);
  const { forks, foreseen } = countForesight(tree, 'planning');
  const options = [
    { value: 'planning', label: t.after },
    { value: 'inconsistent', label: t.before },
  ] as const;
  const plan = foreseen > 0 ? t.peeks(foreseen, forks) : t.noPeek;
  return (
    <Slide
      wide
      words={t.words}
      introducesSystem
      picture={{ theCase: tree.theCase }}
      controls={
        <Segmented
          label={t.when}
          options={options}
          value={policy}
          onChange={(to) => change({ policy: to })}
        />
      }
      finding={policy === 'planning' ? plan : t.picks}
    >
      <TreeFigure tree={tree} policies={[policy]} measure={measure} />
    </Slide>
  );
}
