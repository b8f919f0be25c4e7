import type { Case } from '../case/schema';
import type { Language } from '../basics/message';
import type { Method } from '../model/method';
import { System } from '../model/system';
import { LpFile, scaleTerms, type LpTerm } from './lp-file';
import { blockName, NodeRows, placeOf, type Committed, type Legacy, type TreeContext } from './node-rows';
import { defineCost, weighByRisk } from './risk-rows';
import { headerOf, headingOf, ROOT_HEADING } from './tree-comments';
import { growTree, type Branch, type Node } from './tree-nodes';

/** A case's whole tree as one LP in CPLEX LP format. Its optimum is what the method's lower bound climbs to. */
export function writeTreeLp(theCase: Case, method: Method, language: Language = 'en'): string {
  const system = new System(theCase);
  const { root, branches } = growTree(system);
  const file = new LpFile(language);
  const context = { file, system, method, mayRunDry: branches.some((node) => mayRunDry(system, node)) };
  const legacies = new Map<Node, Legacy>();
  /** Under risk aversion: the variable of each node's cost, with all that follows it. */
  const costVariables = new Map<Node, string>();

  function finish(node: Node, stageCosts: LpTerm[], { storages, committed }: Legacy): void {
    const made = commit(context, node);
    const waiting = committed.filter(({ stage }) => stage > node.stage);
    legacies.set(node, { storages, committed: [...waiting, ...made.committed] });
    const costs = [...stageCosts, ...made.costs];
    if (system.risk && node.children.length > 0) {
      const outcomes = node.children.map((child) => ({
        place: placeOf(child),
        probability: child.opening.probability,
      }));
      const weighed = weighByRisk(file, system.risk, placeOf(node), outcomes);
      node.children.forEach((child, index) => costVariables.set(child, weighed.costs[index]));
      costs.push(...weighed.measure);
    }
    const variable = costVariables.get(node);
    if (variable) defineCost(file, variable, placeOf(node), costs);
    else file.addCosts(scaleTerms(costs, node.probability));
  }

  const start: Legacy = { committed: [] };
  if (system.risk || method === 'dh-aggregated') file.addHeading(ROOT_HEADING[language]);
  finish(root, [], start);
  for (const node of branches) {
    file.addHeading(headingOf(node)[language]);
    const legacy = legacies.get(node.parent) ?? start;
    const { costs, storages } = new NodeRows(context, node, legacy);
    finish(node, scaleTerms(costs, system.discount ** node.stage), { ...legacy, storages });
  }
  return file.write(headerOf(context, branches.length).map((paragraph) => paragraph[language]));
}

/** Whether a node's inflow could leave a reservoir under its minimum, even with nothing released. */
function mayRunDry(system: System, { stage, inflow }: Branch): boolean {
  return system.reservoirs.some(({ initialStorage }, hydro) => {
    const least = stage === 0 ? initialStorage : system.limits(stage - 1)[hydro].minStorage;
    return least + system.volumePerFlow * inflow[hydro] < system.limits(stage)[hydro].minStorage;
  });
}

/** Fixes the slow plants whose notice runs out at a node. Their costs are in the first stage's money. */
function commit({ file, system, method }: TreeContext, node: Node) {
  const { thermals, buses } = system.source;
  const costs: LpTerm[] = [];
  const committed: Committed[] = [];
  const last = method === 'hd' ? -1 : Math.min(node.stage + system.longestLead, system.stages - 1);
  for (let stage = node.stage + 1; stage <= last; stage++) {
    const place = placeOf(node, stage);
    for (const { bus, block, lead, plants } of system.commitments(stage)) {
      if (Math.max(stage - lead, -1) !== node.stage) continue;
      const inBlock = blockName(system, block);
      const outputs = plants.offers.map(({ thermal, price, min, max }): Committed => {
        const variable = file.addVariable(['thermal', thermals[thermal].id, inBlock], place, min, max);
        costs.push([system.discount ** stage * price, variable]);
        return { stage, block, bus, variable, max };
      });
      if (method !== 'dh-aggregated' || outputs.length === 1) {
        committed.push(...outputs);
        continue;
      }
      // This method hands on only the total of the plants that share a bus and a notice.
      const ids = [buses[bus].id, system.longestLead > 1 ? lead : undefined, inBlock];
      const total = file.addVariable(['committed', ...ids], place);
      const parts = outputs.map(({ variable }): LpTerm => [-1, variable]);
      file.addRow(['total', ...ids], place, [[1, total], ...parts], '=', 0);
      committed.push({ stage, block, bus, variable: total, max: plants.max });
    }
  }
  return { costs, committed };
}
