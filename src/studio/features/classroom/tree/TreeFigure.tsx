import { conditionsOf } from '../solving/conditions';
import { isClose } from '../solving/numbers';
import { nodesOnPath, pathThrough, type ScenarioTree, type TreeNode } from '../solving/tree-nodes';
import type { PolicyName } from '../../../../engine/study';
import { ChartFrame, type ChartTable } from '../../../kit/charts/ChartFrame';
import { usePolicySeries } from '../../../kit/charts/series';
import { useSize } from '../../../kit/charts/use-size';
import { useCaseFormat, useText, withUnit } from '../../../kit/words';
import { useConditions } from '../use-conditions';
import { type Measure, useMeasures } from './measures';
import { text } from './text';
import { layOutTree } from './tree-layout';
import styles from './Tree.module.css';
import { TreeDrawing } from './TreeDrawing';

/** In rem: a narrower chip holds three digits, not four. Larger numbers are written in thousands, millions and so on. */
const WIDE_CHIP = 2.4;

interface TreeFigureProps {
  tree: ScenarioTree;
  /** One, or two to compare. */
  policies: PolicyName[];
  measure: Measure;
  path?: number;
  onPick?(path: number): void;
}

export function TreeFigure({ tree, policies, measure, ...picking }: TreeFigureProps) {
  const t = useText(text);
  const format = useCaseFormat(tree.theCase);
  const seriesOf = usePolicySeries();
  const measures = useMeasures(tree.theCase);
  const { uncertain, title, label } = useConditions(tree.theCase);
  const [ref, { width, rem }] = useSize();
  const [first, second = first] = policies.map((policy) => tree.policies[policy]);
  const layout = layOutTree(
    first.stages.map(({ length }) => length),
    policies.length,
    width,
    rem,
  );

  const largest = Math.max(
    ...[first, second].flatMap(({ stages }) => stages.flat()).map((node) => Math.abs(measure.read(node))),
  );
  const limit = layout.chip(first.stages.length - 1, 0).width < WIDE_CHIP * rem ? 1000 : 10_000;
  const divisor = largest < limit ? 1 : 1000 ** Math.ceil(Math.log10((1.001 * largest) / limit) / 3);
  const decimals = Math.max(0, Math.min(4, 2 - Math.floor(Math.log10(largest / divisor || 1))));
  const parts = first.stages.map((nodes, stage) =>
    nodes.map(
      (node, index) => !isClose(measure.read(node), measure.read(second.stages[stage][index]), largest),
    ),
  );
  const noticeUnder = (policy: PolicyName) => (policy === 'planning' ? 0 : (measure.notice ?? 0));
  const notice = Math.max(...policies.map(noticeUnder));
  const condition =
    tree.branches.some((count) => count > 1) || tree.theCase.hydros?.length ? uncertain[0] : undefined;
  const reported = tree.theCase.horizon.reportStages ?? Infinity;
  const hasCommitments =
    policies.some((policy) => policy !== 'planning') &&
    tree.theCase.thermals.some(({ firstStage }) => firstStage);
  const notes = [
    policies.length > 1 && t.parting(parts.flat().filter(Boolean).length, parts.flat().length),
    condition && t.smallNumbers[condition],
    notice > 0 && (notice > 1 ? t.longBarKey(notice) : t.barKey),
    measure.isPrice && t.priceKey,
    measure.isPrice && hasCommitments && t.priceAtKink,
    reported < tree.branches.length && t.reported(reported),
  ];

  const openingsUpTo = (stage: number, node: number) =>
    nodesOnPath(first, pathThrough(first, stage, node, 0))
      .slice(0, stage + 1)
      .map((one) => label(conditionsOf(one)));
  const table = (): ChartTable => ({
    columns: [
      uncertain.join() === 'inflow' ? t.node : title,
      t.policy,
      t.probability,
      ...measures.map(({ label, unit }) => withUnit(label, unit)),
    ],
    rows: first.stages.flatMap((nodes, stage) =>
      nodes.flatMap(({ probability }, index) =>
        policies.map((policy) => [
          openingsUpTo(stage, index).join(' → '),
          seriesOf(policy).label,
          format.percent(probability),
          ...measures.map(({ read }) => format.number(read(tree.policies[policy].stages[stage][index]))),
        ]),
      ),
    ),
  });
  const describe = (node: TreeNode) =>
    measures.map(({ label, unit, read }) => `${label}: ${format.number(read(node))} ${unit}`).join('\n');

  return (
    <ChartFrame
      title={t.atEachNode(measure.label)}
      unit={divisor > 1 ? `${measure.unit} × ${format.number(divisor)}` : measure.unit}
      note={notes.filter(Boolean).join(' ')}
      table={table}
    >
      <div ref={ref} className={styles.trees}>
        {width > 0 &&
          policies.map((policy) => (
            <TreeDrawing
              key={policy}
              policy={tree.policies[policy]}
              series={seriesOf(policy)}
              notice={noticeUnder(policy)}
              write={(value) => format.number(value / divisor, decimals)}
              {...{ measure, condition, largest, describe, parts, layout, rem, format, ...picking }}
            />
          ))}
      </div>
    </ChartFrame>
  );
}
