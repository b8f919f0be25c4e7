import { useEffect, useState } from 'react';
import { pathCount, type ScenarioTree } from '../solving/tree-nodes';
import { choose, TREE_PLACE, useClassroomStore } from '../store';
import { POLICIES, type PolicyName } from '../../../../engine/study';
import { Segmented, Select } from '../../../kit/controls';
import { glossary, useText } from '../../../kit/words';
import { useCaseStore } from '../../../state/case';
import { GalleryNote, treeViewOf, twinOf } from '../../gallery';
import styles from '../Classroom.module.css';
import { LearnScreen } from '../LearnScreen';
import { TreeDownload } from '../LpDownload';
import { SmallCase } from '../SmallCase';
import { Solved } from '../Solved';
import { useArrowKeys } from '../use-arrow-keys';
import { useMeasures } from './measures';
import { PathStory } from './PathStory';
import { text } from './text';
import { TreeFigure } from './TreeFigure';
import { useTree } from './use-tree';

/** More measures than this go in a list. */
const MOST_IN_A_ROW = 8;

const USUAL_PAIR: PolicyName[] = ['planning', 'inconsistent'];

export function TreeScreen() {
  const t = useText(text);
  const { documentId, original } = useCaseStore();
  return (
    <LearnScreen place={TREE_PLACE} title={t.title} lead={!twinOf(original) && t.lead}>
      <SmallCase>
        <GalleryNote />
        <SolvedTree key={documentId} />
      </SmallCase>
    </LearnScreen>
  );
}

function SolvedTree() {
  return <Solved task={useTree()}>{(tree) => <Explorer tree={tree} />}</Solved>;
}

function PolicyPair({ compared }: { compared: PolicyName[] }) {
  const t = useText(text);
  const terms = useText(glossary);
  const compare = (policies: PolicyName[]) => choose({ policies });
  const [first, second] = compared;
  const options = POLICIES.map((value) => ({ value, label: terms[value].name }));
  return (
    <>
      <Select
        hideLabel
        label={t.policy}
        options={options}
        value={first}
        onChange={(policy) => compare(policy === second ? [second, first] : compared.with(0, policy))}
      />
      {t.against}
      <Select
        hideLabel
        label={t.otherPolicy}
        options={[
          ...options.filter(({ value }) => value !== first),
          { value: 'none' as const, label: t.alone },
        ]}
        value={compared.at(1) ?? 'none'}
        onChange={(policy) => compare(policy === 'none' ? [first] : [first, policy])}
      />
    </>
  );
}

/** The inconsistent policy is the optimum of nothing, so it has no LP. */
function Downloads({ tree: { theCase, method } }: { tree: ScenarioTree }) {
  const t = useText(text);
  const { planning, consistent } = useText(glossary);
  return (
    <div className={styles.toolbar}>
      {t.asOneLp}
      <TreeDownload theCase={theCase} method="hd">
        {planning.name}
      </TreeDownload>
      <TreeDownload theCase={theCase} method={method}>
        {consistent.name}
      </TreeDownload>
    </div>
  );
}

/** The first path whose cost the two policies differ on most, or else the last. Rounding breaks no tie. */
function mostTellingPath(tree: ScenarioTree, [first, second = first]: PolicyName[]): number {
  const [ours, theirs] = [first, second].map(
    (policy) => tree.policies[policy].stages[tree.branches.length - 1],
  );
  const gaps = ours.map(({ costSoFar }, path) => Math.abs(costSoFar - theirs[path].costSoFar));
  const widest = Math.max(...gaps);
  const rounding = 1e-9 * Math.max(...ours.map(({ costSoFar }) => Math.abs(costSoFar)));
  return widest > rounding ? gaps.findIndex((gap) => gap >= widest - rounding) : gaps.length - 1;
}

function Explorer({ tree }: { tree: ScenarioTree }) {
  const t = useText(text);
  const view = useCaseStore(({ original }) => treeViewOf(original));
  const chosen = useClassroomStore();
  const { policies = view?.policies ?? USUAL_PAIR, measure: measureKey = view?.measure } = chosen;
  const measures = useMeasures(tree.theCase);
  const measure = measures.find(({ key }) => key === measureKey) ?? measures[0];
  const paths = pathCount(tree.policies.planning);
  const usual = view?.path ?? mostTellingPath(tree, policies);
  const [first] = useState(usual);
  const picked = chosen.path ?? first;
  // The path stays put under a moving slider, so from then on a link must name it.
  useEffect(() => {
    if (usual !== picked) choose({ path: picked });
  }, [usual, picked]);
  const setPicked = (path: number) => choose({ path });
  const path = Math.min(picked, paths - 1);
  useArrowKeys((direction) => setPicked((path + direction + paths) % paths));

  const options = measures.map(({ key, label }) => ({ value: key, label }));
  const choice = {
    label: t.show,
    options,
    value: measure.key,
    onChange: (key: string) => choose({ measure: key }),
  };
  return (
    <>
      <div className={styles.toolbar}>
        <PolicyPair compared={policies} />
        {options.length > MOST_IN_A_ROW ? <Select hideLabel {...choice} /> : <Segmented {...choice} />}
      </div>
      <TreeFigure tree={tree} policies={policies} measure={measure} path={path} onPick={setPicked} />
      <PathStory tree={tree} policies={policies} path={path} onPick={setPicked} />
      <Downloads tree={tree} />
    </>
  );
}
