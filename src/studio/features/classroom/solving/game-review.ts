import { storageRange } from '../../../../engine/case';
import type { Game } from './game';
import { isClose, snap } from './numbers';
import type { Operation } from './operation';
import { nodesOnPath, pathOf, type ScenarioTree } from './tree-nodes';

/** One decision, as the player and the consistent policy made it. */
export interface Decision {
  /** The slow plant or the reservoir. */
  name: string;
  yours: number;
  theirs: number;
  differs: boolean;
}

/** A slow plant's output in one stage. With long notice it is decided in an earlier one. */
export interface Order extends Decision {
  placedIn: number;
  runsIn: number;
}

export interface StageReview {
  yours: Operation;
  theirs: Operation;
  committed: Decision[];
  kept: Decision[];
}

export interface Review {
  stages: StageReview[];
  orders: Order[];
  spent: number;
  /** How much more the player spent than the policy, discounted. Below zero, the player won. */
  excess: number;
  /** The first stage with a decision that differs. */
  parted?: number;
  /** The stage that did most for the winner. */
  decisive?: number;
}

/** A finished game beside the consistent policy on the same path. */
export function reviewGame(tree: ScenarioTree, { theCase, openings, turns }: Game): Review {
  const nodes = nodesOnPath(tree.policies.consistent, pathOf(tree, openings));
  const decision = (name: string, yours: number, theirs: number, scale: number): Decision => ({
    name,
    yours: snap(yours),
    theirs: snap(theirs),
    differs: !isClose(yours, theirs, scale),
  });
  const orders = turns.flatMap(({ operation }, runsIn) =>
    theCase.thermals.flatMap(({ id, firstStage, leadStages = 1 }, plant) => {
      if (!firstStage) return [];
      const output = decision(id, operation.thermals[plant], nodes[runsIn].thermals[plant], tree.powerUnit);
      return { ...output, placedIn: Math.max(runsIn - leadStages + 1, 0), runsIn };
    }),
  );
  const stages = turns.map(({ operation: yours }, stage): StageReview => {
    const theirs = nodes[stage];
    const committed = orders.filter(({ runsIn }) => runsIn === stage);
    const kept = (theCase.hydros ?? []).flatMap((reservoir, hydro) => {
      const [, room] = storageRange(reservoir, theCase.horizon);
      return room > 0 ? decision(reservoir.id, yours.storage[hydro], theirs.storage[hydro], room) : [];
    });
    return { yours, theirs, committed, kept };
  });

  const behind = turns.map(({ costSoFar }, stage) => costSoFar - nodes[stage].costSoFar);
  const last = turns.length - 1;
  const spent = snap(turns[last].costSoFar);
  const excess = isClose(spent, nodes[last].costSoFar) ? 0 : snap(behind[last]);
  const swings = behind.map((total, stage) => Math.sign(excess) * (total - (behind[stage - 1] ?? 0)));
  const parted = stages.findIndex(({ kept }, stage) =>
    [...orders.filter(({ placedIn }) => placedIn === stage), ...kept].some((one) => one.differs),
  );
  return {
    stages,
    orders,
    spent,
    excess,
    parted: parted < 0 ? undefined : parted,
    decisive: excess === 0 ? undefined : swings.indexOf(Math.max(...swings)),
  };
}
