import type { Case } from '../case/schema';
import { inWords } from '../basics/wording';
import type { Opening } from '../inflow/inflow-model';
import { refuse } from '../basics/message';
import type { System } from '../model/system';

/** A file with more of either is of no use to a reader, and slow to solve. */
const LIMITS = { nodes: 20_000, variables: 1_000_000 };

/** A history of openings. The root has none, and is in stage −1. */
export interface Node {
  /** From 0 at the root, stage after stage. */
  number: number;
  stage: number;
  /** Of reaching it. */
  probability: number;
  lags: Float64Array;
  children: Branch[];
}

export interface Branch extends Node {
  parent: Node;
  opening: Opening;
  /** By hydro. */
  inflow: Float64Array;
}

/** The root, and every other node in the order of their numbers. Refuses a tree that is too large. */
export function growTree(system: System): { root: Node; branches: Branch[] } {
  checkSize(system);
  const { inflows } = system;
  const root: Node = { number: 0, stage: -1, probability: 1, lags: inflows.initialLags, children: [] };
  const branches: Branch[] = [];
  let parents = [root];
  inflows.stages.forEach(({ openings }, stage) => {
    for (const parent of parents) {
      for (const opening of openings) {
        const [inflow, lags] = [new Float64Array(inflows.hydroCount), parent.lags.slice()];
        inflows.realise(stage, opening, lags, 0, inflow);
        inflows.shiftLags(lags, 0, inflow, lags, 0);
        const [number, probability] = [branches.length + 1, parent.probability * opening.probability];
        const branch = { number, stage, probability, lags, children: [], parent, opening, inflow };
        branches.push(branch);
        parent.children.push(branch);
      }
    }
    parents = parents.flatMap(({ children }) => children);
  });
  return { root, branches };
}

/** At most. */
function variablesPerNode({ horizon, buses, thermals, lines = [], hydros = [], renewables = [] }: Case) {
  const atBuses = buses.reduce((sum, { deficit = [] }) => sum + 3 + deficit.length, 0);
  const inBlock = atBuses + thermals.length + renewables.length + 2 * lines.length + hydros.length;
  return inBlock * (horizon.blocks?.length ?? 1) + 5 * hydros.length;
}

function checkSize({ inflows, source }: System): void {
  const nodes = inflows.stages.reduceRight((later, { openings }) => openings.length * (1 + later), 0);
  const limit = Math.min(LIMITS.nodes, Math.floor(LIMITS.variables / variablesPerNode(source)));
  if (nodes <= limit) return;
  const size = (n: (value: number) => string) =>
    nodes < 1e12 ? n(nodes) : `10^${Math.floor(Math.min(Math.log10(nodes), 308))}`;
  const over = nodes < 1e12 ? { en: '', pt: '' } : { en: 'over ', pt: 'mais de ' };
  refuse(
    inWords((n) => ({
      en: `The scenario tree has ${over.en}${size(n)} nodes, and an LP file of this system can hold ${n(limit)}. Use fewer stages or openings.`,
      pt: `A árvore de cenários tem ${over.pt}${size(n)} nós, e um arquivo LP deste sistema comporta ${n(limit)}. Use menos estágios ou aberturas.`,
    })),
  );
}
