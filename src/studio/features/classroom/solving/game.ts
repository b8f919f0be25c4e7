import { clamp } from '../../../../engine/basics';
import type { Case } from '../../../../engine/case';
import {
  Dispatch,
  followOpenings,
  StateLayout,
  openingAt,
  STREAMS,
  textbookSystem,
  type System,
  uniform,
  type Solvers,
} from '../../../../engine/classroom';
import { indices, isClose } from './numbers';
import { toOperation, type Operation } from './operation';
import { mostKept, shortSightedStage } from './short-sighted';
import { commitmentName } from './steps/coordinates';

/** Any would do. With this one, the three policies cost differently in the example’s first round. */
const SEED = 97;

/** A player's decisions in one stage. Whatever is missing or out of range takes the nearest legal value. */
export interface Move {
  /** Before the inflow: the output of each group of slow plants whose notice runs out. */
  commitments: number[];
  /** After it: the storage to end with, by hydro. */
  keep: number[];
}

interface Choice {
  name: string;
  /** In which it takes effect. */
  stage: number;
  min: number;
  max: number;
  value: number;
}

interface Turn {
  /** By hydro. */
  startStorage: number[];
  commitments: Choice[];
  keep: Choice[];
  /** The cheapest way to meet the demand, given those choices. */
  operation: Operation;
  /** Discounted, this stage included. */
  costSoFar: number;
}

export interface Game {
  theCase: Case;
  openings: number[];
  /** One for each move. */
  turns: Turn[];
}

const choose = (name: string, stage: number, min: number, max: number, wanted = min): Choice => ({
  name,
  stage,
  min,
  max,
  value: clamp(wanted, min, max),
});

/** Whether the player has anything to decide. */
export const isOpen = ({ min, max }: Choice) => !isClose(min, max, 1);

/** Plays the moves through a round's inflows. A round has the same inflows for everyone. */
export function playGame(theCase: Case, round: number, moves: Move[], solvers: Solvers): Game {
  const system = textbookSystem(theCase);
  const { inflows, reservoirs } = system;
  const openings = inflows.stages.map((stage, index) =>
    openingAt(stage, uniform(SEED, STREAMS.simulation, round, index)),
  );
  const path = followOpenings(inflows, openings, 1);
  const state = new StateLayout(system, 'hd').initialState();
  const promised = inflows.stages.map((): number[] => []);
  let costSoFar = 0;

  const turns = moves.slice(0, system.stages).map((move, stage): Turn => {
    const inflow = path.inflows.subarray(stage * reservoirs.length, (stage + 1) * reservoirs.length);
    const commitments = commit(system, stage, move, promised);
    const given = { state, inflow, opening: openings[stage], levels: promised[stage] };
    const turn = playTurn(system, stage, given, move, solvers);
    state.set(turn.operation.storage);
    costSoFar += system.discount ** stage * turn.operation.cost;
    return { ...turn, commitments, costSoFar };
  });
  return { theCase, openings, turns };
}

/** Fixes the slow plants that can wait no longer, and writes their levels in `promised`, by stage and group. */
function commit(system: System, now: number, move: Move, promised: number[][]): Choice[] {
  const due = indices(system.stages).flatMap((stage) =>
    system
      .commitments(stage)
      .filter(({ lead }) => Math.max(stage - lead + 1, 0) === now)
      .map((commitment) => ({ stage, commitment })),
  );
  return due.map(({ stage, commitment }, index) => {
    const { min, max } = commitment.plants;
    const choice = choose(commitmentName(system, commitment), stage, min, max, move.commitments[index]);
    promised[stage][commitment.group] = choice.value;
    return choice;
  });
}

/** All that is settled when the player chooses the water to keep. `levels` are the slow plants'. */
interface Given {
  state: Float64Array;
  inflow: Float64Array;
  opening: number;
  levels: number[];
}

function playTurn(
  system: System,
  stage: number,
  { state, inflow, opening, levels }: Given,
  move: Move,
  solvers: Solvers,
): Omit<Turn, 'commitments' | 'costSoFar'> {
  function operate(keep: number[]): Operation {
    const problem = shortSightedStage(system, stage, keep, system.commitments(stage), solvers);
    const dispatch = new Dispatch(system);
    problem.committedLevels.set(levels);
    problem.solve(state, inflow, system.inflows.stages[stage].openings[opening]);
    problem.readDispatch(dispatch, true);
    problem.reset();
    return toOperation(system, stage, inflow, dispatch);
  }

  // Water that the demand has no use for stays, whatever the player asks. With several reservoirs, that
  // depends on which one is drawn from.
  const floors = system.limits(stage).map(({ minStorage }) => minStorage);
  const least = floors.length === 1 ? operate(floors).storage : floors;
  const wanted = least.map((storage, hydro) => Math.max(move.keep[hydro] ?? storage, storage));
  const most = mostKept(system, stage, state, inflow, wanted);
  const keep = (system.source.hydros ?? []).map(({ id }, hydro) =>
    choose(id, stage, Math.min(least[hydro], most[hydro]), most[hydro], wanted[hydro]),
  );
  return {
    startStorage: [...state.subarray(0, keep.length)],
    keep,
    operation: operate(keep.map(({ value }) => value)),
  };
}
