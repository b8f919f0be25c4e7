import { POLICIES, type PolicyName } from '../../../../engine/study';
import { isClose } from '../solving/numbers';
import type { ScenarioTree } from '../solving/tree-nodes';
import { usePolicySeries } from '../../../kit/charts/series';
import { useCaseFormat, useText } from '../../../kit/words';
import { Bars } from '../Bars';
import { Solved } from '../Solved';
import { useExampleTree } from './store';
import { ExampleLink } from './ExampleLink';
import { ExampleSliders } from './ExampleSliders';
import { Slide } from './Slide';
import { text } from './text';

export function GapStep() {
  return <Solved task={useExampleTree()}>{(tree) => <Gap tree={tree} />}</Solved>;
}

export function RemedyStep() {
  return <Solved task={useExampleTree()}>{(tree) => <Remedy tree={tree} />}</Solved>;
}

/** How much more one policy costs than another; zero if it doesn't. */
function excess({ policies }: ScenarioTree, policy: PolicyName, over: PolicyName): number {
  const [cost, other] = [policies[policy].expectedCost, policies[over].expectedCost];
  return isClose(cost, other) ? 0 : Math.max(cost - other, 0);
}

function CostBars({ tree, policies }: { tree: ScenarioTree; policies: readonly PolicyName[] }) {
  const t = useText(text).gap;
  const format = useCaseFormat(tree.theCase);
  const seriesOf = usePolicySeries();
  const bars = policies.map((policy) => ({
    ...seriesOf(policy),
    value: tree.policies[policy].expectedCost,
    paleUpTo: tree.policies.planning.expectedCost,
  }));
  return <Bars title={t.chart} bars={bars} describe={format.money} pitch={5} />;
}

function Gap({ tree }: { tree: ScenarioTree }) {
  const t = useText(text).gap;
  const format = useCaseFormat(tree.theCase);
  const gap = excess(tree, 'inconsistent', 'planning');
  const planned = tree.policies.planning.expectedCost;
  const finding =
    gap > 0 ? t.gap(format.money(gap), planned > 0 ? format.percent(gap / planned) : '') : t.none;
  return (
    <Slide
      words={t.words}
      picture={{ theCase: tree.theCase }}
      controls={<ExampleSliders />}
      finding={finding}
    >
      <CostBars tree={tree} policies={['planning', 'inconsistent']} />
    </Slide>
  );
}

function Remedy({ tree }: { tree: ScenarioTree }) {
  const t = useText(text).remedy;
  const format = useCaseFormat(tree.theCase);
  const [benefit, evosai] = [
    excess(tree, 'inconsistent', 'consistent'),
    excess(tree, 'consistent', 'planning'),
  ];
  const finding = (
    <>
      {benefit > 0 ? t.benefit(format.money(benefit)) : t.noBenefit}{' '}
      {evosai > 0 && t.evosai(format.money(evosai))}
    </>
  );
  const links = (
    <>
      <ExampleLink to="learn/play">{t.play}</ExampleLink>
      <ExampleLink to="learn/tree?policies=inconsistent+consistent">{t.link}</ExampleLink>
    </>
  );
  return (
    <Slide
      words={t.words}
      picture={{ theCase: tree.theCase }}
      controls={<ExampleSliders />}
      finding={finding}
      links={links}
    >
      <CostBars tree={tree} policies={POLICIES} />
    </Slide>
  );
}
