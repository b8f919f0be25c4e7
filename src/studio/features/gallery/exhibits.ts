import { GALLERY_CASES, isRiskAverse, type Case, type GalleryName } from '../../../engine/case';
import { isSame } from '../../../engine/basics';
import { scaleCase, type Scaling } from '../../../editing';
import type { PolicyName } from '../../../engine/study';

export const NAMES = Object.keys(GALLERY_CASES) as GalleryName[];

/** What the scenario tree shows first. `measure` is a key of the tree's measures. */
interface TreeView {
  policies: PolicyName[];
  measure: string;
  path: number;
}

/** A change that proves a case's point: another case, or a move of a what-if slider. */
export type Twist = { to: Case } | { scaling: Scaling; factor: number };

const { notice, risk } = GALLERY_CASES;

/** A case whose point lies in its decisions opens in the tree. The others open on their costs. */
const TREE_VIEWS: Partial<Record<GalleryName, TreeView>> = {
  cascade: { policies: ['consistent'], measure: 'hydro 0', path: 3 },
  congestion: { policies: ['consistent'], measure: 'price 0', path: 2 },
  risk: { policies: ['consistent'], measure: 'thermal 0', path: 1 },
};

/** Where a case's point can be seen. */
export function addressOf(name: GalleryName): string {
  const view = TREE_VIEWS[name];
  if (!view) return 'results';
  const { policies, measure, path } = view;
  return `learn/tree?${new URLSearchParams({ policies: policies.join(' '), measure, path: `${path + 1}` })}`;
}

export const TWISTS = {
  wind: { scaling: { of: 'spread' }, factor: 0 },
  notice: {
    to: { ...notice, thermals: notice.thermals.map((plant) => ({ ...plant, leadStages: undefined })) },
  },
  risk: { to: { ...risk, risk: undefined } },
} satisfies Partial<Record<GalleryName, Twist>>;
type TwistName = keyof typeof TWISTS;

export const hasTwist = (name: GalleryName): name is TwistName => name in TWISTS;

export function twisted(name: TwistName): Case {
  const twist: Twist = TWISTS[name];
  return 'to' in twist ? twist.to : scaleCase(GALLERY_CASES[name], twist.scaling, twist.factor);
}

const numbersOf = (theCase: Case) => ({
  ...theCase,
  name: undefined,
  risk: isRiskAverse(theCase) ? theCase.risk : undefined,
});

export const haveSameNumbers = (one: Case, other: Case) => isSame(numbersOf(one), numbersOf(other), 1e-9);

/** The gallery case with the very same numbers. */
export const twinOf = (theCase: Case) => NAMES.find((name) => haveSameNumbers(GALLERY_CASES[name], theCase));

export function treeViewOf(theCase: Case): TreeView | undefined {
  const name = twinOf(theCase);
  return name && TREE_VIEWS[name];
}
