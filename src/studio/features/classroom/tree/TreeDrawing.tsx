import { conditionsOf, type Condition } from '../solving/conditions';
import { nodeIndices, pathThrough, type PolicyTree, type TreeNode } from '../solving/tree-nodes';
import { Marker } from '../../../kit/charts/Legend';
import type { Look, Series } from '../../../kit/charts/series';
import { type CaseFormat, useText } from '../../../kit/words';
import shared from '../Classroom.module.css';
import type { Measure } from './measures';
import { text } from './text';
import type { Box, TreeLayout } from './tree-layout';
import styles from './Tree.module.css';

const PARTING: Look = { color: 'var(--series-3)', marker: 'diamond' };

/** The width of a digit, as a share of the type's size. */
const DIGIT_WIDTH = 0.66;

interface TreeDrawingProps {
  policy: PolicyTree;
  series: Series;
  measure: Measure;
  /** Nodes that part within this many stages share one decision. */
  notice: number;
  /** What the small numbers give. */
  condition?: Condition;
  /** The value that gets the deepest colour. */
  largest: number;
  write(value: number): string;
  /** All that happened at a node. */
  describe(node: TreeNode): string;
  /** By stage and node. */
  parts: boolean[][];
  path?: number;
  onPick?(path: number): void;
  layout: TreeLayout;
  rem: number;
  format: CaseFormat;
}

export function TreeDrawing(props: TreeDrawingProps) {
  const { policy, series, measure, layout, rem, format } = props;
  const t = useText(text);
  const cost = t.expected(format.money(policy.expectedCost));
  return (
    <div style={{ width: layout.width, height: layout.height }}>
      <svg
        role="img"
        aria-label={t.drawing(`${series.label}, ${cost}`, measure.label)}
        className={shared.drawing}
        width={layout.width}
        height={layout.height}
      >
        <text y={0.65 * rem}>
          <tspan className={shared.strong} style={{ fill: series.color }}>
            {series.label}
          </tspan>
          <tspan {...(layout.downward ? { dx: 0.6 * rem } : { x: 0, dy: 1.25 * rem })}>
            {layout.downward ? cost : format.money(policy.expectedCost)}
          </tspan>
        </text>
        {/* Last first, so that no branch is drawn over a mark. */}
        {[...policy.stages.keys()].reverse().map((stage) => (
          <Stage key={stage} stage={stage} {...props} />
        ))}
      </svg>
    </div>
  );
}

function Stage({ stage, ...props }: TreeDrawingProps & { stage: number }) {
  const { policy, series, measure, notice, condition, parts, path, onPick, layout, rem, format } = props;
  const nodes = policy.stages[stage];
  const siblings = nodes.length / (policy.stages[stage - 1]?.length ?? 1);
  const at = (node: number) => (node + 0.5) / nodes.length;
  const firstSibling = (node: number) => node - (node % siblings);
  const branch = (node: number) =>
    layout.branch(stage, at(firstSibling(node) + (siblings - 1) / 2), at(node));
  const followed = path === undefined ? undefined : nodeIndices(policy, path)[stage];
  const perChip = nodes.length / (policy.stages[stage - notice]?.length ?? 1);
  return (
    <g>
      <text {...layout.stageLabel(stage)} className={styles.stage}>
        {format.shortStage(stage)}
      </text>
      <path d={nodes.map((_, node) => branch(node)).join('')} className={styles.branches} />
      {followed !== undefined && <path d={branch(followed)} className={styles.followed} />}
      {nodes.map(
        (node, index) =>
          index % perChip === 0 && (
            <Chip
              key={index}
              box={layout.chip(stage, at(index), at(index + perChip - 1))}
              value={measure.read(node)}
              isFollowed={followed !== undefined && followed - (followed % perChip) === index}
              {...props}
            />
          ),
      )}
      {nodes.map((node, index) => {
        const box = layout.chip(stage, at(index));
        return (
          <g
            key={index}
            className={styles.node}
            data-followed={index === followed}
            data-pickable={Boolean(onPick)}
            onClick={() => onPick?.(pathThrough(policy, stage, index, path ?? 0))}
          >
            <title>{`${series.label}\n${props.describe(node)}`}</title>
            {condition && (
              <text {...layout.inflow(stage, at(index))}>
                {shorten(conditionsOf(node)[condition], format)}
              </text>
            )}
            <rect {...box} rx={0.3 * rem} />
            {parts[stage][index] && (
              <Marker
                look={PARTING}
                x={box.x + box.width * (layout.downward ? 0.5 : 1)}
                y={box.y + box.height * (layout.downward ? 1.08 : 0.1)}
                scale={rem / 15}
              />
            )}
          </g>
        );
      })}
    </g>
  );
}

const shorten = (value: number, format: CaseFormat) =>
  format.compact(Math.abs(value) >= 10 ? Math.round(value) : Number(value.toPrecision(2)), 2);

function Chip({
  box,
  value,
  isFollowed,
  series,
  largest,
  write,
  rem,
}: TreeDrawingProps & { box: Box; value: number; isFollowed: boolean }) {
  const label = write(value);
  // A separator is about half as wide as a digit.
  const digits = (label.length + label.replace(/[.,]/g, '').length) / 2;
  const fontSize = Math.min(0.9 * rem, (box.width - 0.15 * rem) / (DIGIT_WIDTH * digits));
  const depth = 0.04 + (0.4 * Math.abs(value)) / (largest || 1);
  return (
    <g className={styles.chip} data-followed={isFollowed}>
      <rect
        {...box}
        rx={0.3 * rem}
        fill={series.color}
        fillOpacity={depth}
        stroke={series.color}
        strokeOpacity={0.5}
      />
      <text x={box.x + box.width / 2} y={box.y + box.height / 2} style={{ fontSize }}>
        {label}
      </text>
    </g>
  );
}
