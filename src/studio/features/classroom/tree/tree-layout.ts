/** Sizes in rem. A node is its fork's line, then its inflow, then its chip. */
const DOWNWARD = {
  leastLeaf: 1.85,
  gutter: 3.9,
  head: 1.15,
  fork: 0.42,
  /** Two trees must fit a projector, and one has room to spare. */
  loneFork: 1.1,
  inflow: 0.95,
  chip: 1.35,
  widestChip: 3.6,
};
const SIDEWAYS = { leaf: 1.5, head: 4.2, leastStage: 3.55, mostStage: 8, chip: 1.25, gap: 0.75 };

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Where the parts of one tree go, in pixels. `at` is a place across the leaves, from 0 to 1. */
export interface TreeLayout {
  downward: boolean;
  width: number;
  height: number;
  /** The chip of the node at `at`, or one that reaches on to the node at `until`. */
  chip(stage: number, at: number, until?: number): Box;
  inflow(stage: number, at: number): { x: number; y: number };
  /** An SVG path from a parent to a node. */
  branch(stage: number, parentAt: number, at: number): string;
  stageLabel(stage: number): { x: number; y: number };
}

/** Stages go down the page if the leaves fit across it, and otherwise across, with the trees side by side. */
export function layOutTree(nodeCounts: number[], trees: number, room: number, rem: number): TreeLayout {
  const leaves = nodeCounts[nodeCounts.length - 1];
  const fits = DOWNWARD.gutter + leaves * DOWNWARD.leastLeaf <= room / rem;
  return fits ? downward(nodeCounts, trees, room, rem) : sideways(nodeCounts, trees, room, rem);
}

function downward(nodeCounts: number[], trees: number, width: number, rem: number): TreeLayout {
  const { gutter, head, inflow, chip, widestChip } = DOWNWARD;
  const fork = trees > 1 ? DOWNWARD.fork : DOWNWARD.loneFork;
  const span = width - gutter * rem;
  const x = (at: number) => gutter * rem + at * span;
  const top = (stage: number) => (head + stage * (fork + inflow + chip)) * rem;
  return {
    downward: true,
    width,
    height: top(nodeCounts.length) + 0.4 * rem,
    chip(stage, at, until = at) {
      const size = Math.min(span / nodeCounts[stage] - 0.2 * rem, widestChip * rem);
      const y = top(stage) + (fork + inflow) * rem;
      return { x: x(at) - size / 2, y, width: x(until) - x(at) + size, height: chip * rem };
    },
    inflow: (stage, at) => ({ x: x(at), y: top(stage) + (fork + 0.46 * inflow) * rem }),
    branch: (stage, parentAt, at) =>
      `M${x(parentAt)},${top(stage)}v${0.55 * fork * rem}H${x(at)}v${0.45 * fork * rem}`,
    stageLabel: (stage) => ({ x: 0, y: top(stage + 1) - (chip / 2) * rem }),
  };
}

function sideways(nodeCounts: number[], trees: number, room: number, rem: number): TreeLayout {
  const { leaf, head, leastStage, mostStage, chip, gap } = SIDEWAYS;
  const stages = nodeCounts.length;
  const shared = (room - (trees - 1) * gap * rem) / trees;
  const width = Math.floor(
    shared >= stages * leastStage * rem ? shared : Math.max(room, stages * leastStage * rem),
  );
  const pitch = Math.min((width - 0.35 * rem) / stages, mostStage * rem);
  const span = nodeCounts[stages - 1] * leaf * rem;
  const y = (at: number) => head * rem + at * span;
  const x = (stage: number, share: number) => (stage + share) * pitch;
  return {
    downward: false,
    width,
    height: y(1),
    chip: (stage, at, until = at) => ({
      x: x(stage, 0.5),
      y: y(at) - (chip / 2) * rem,
      width: 0.5 * pitch,
      height: y(until) - y(at) + chip * rem,
    }),
    inflow: (stage, at) => ({ x: x(stage, 0.3), y: y(at) }),
    branch: (stage, parentAt, at) =>
      `M${x(stage, 0)},${y(parentAt)}H${x(stage, 0.06)}V${y(at)}H${x(stage, 0.12)}`,
    stageLabel: (stage) => ({ x: x(stage, 0.04), y: (head - 0.7) * rem }),
  };
}
