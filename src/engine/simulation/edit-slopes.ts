import type { Case } from '../case/schema';
import { followOpenings, type InflowPath } from '../inflow/paths';
import { slackCost } from '../model/dispatch';
import { System } from '../model/system';
import { marketTerms } from './market-slopes';
import type { Operator } from './operator';
import { simulate } from './simulate';
import { Terms, type Edit, type StageTerms } from './slope-terms';
import { waterTerms } from './water-slopes';

/** What an edit would cost, discounted, if one run's outputs and marginal values held all along it. */
export interface PathSlopes {
  /** Over the reported stages. */
  costs: Float64Array;
  /** See `Terms`. The sizes are over the whole horizon. */
  stakes: Float64Array;
  sizes: Float64Array;
}

/** Values an edit along some paths of a policy for either of its two cases, which must have the same structure. */
export function slopesAlong(
  operator: Operator,
  paths: InflowPath[],
  cases: [from: Case, to: Case],
): PathSlopes {
  const { system: own } = operator.model;
  const [from, to] = cases.map((theCase) => new System(theCase));
  const edit: Edit = { own, from, to };
  const openings = paths.map((path) => path.openings ?? []);
  const [before, after] = [from, to].map(({ inflows }) =>
    openings.map((path) => followOpenings(inflows, path, 1).inflows),
  );
  const [costs, stakes, sizes] = [0, 1, 2].map(() => new Float64Array(paths.length));
  const byStage: StageTerms[][] = [];
  const hydros = own.reservoirs.length;

  simulate(operator, paths, (path, stage, dispatch) => {
    const terms = new Terms();
    byStage[stage] ??= [...marketTerms(edit, stage), ...waterTerms(edit, stage)];
    for (const addTo of byStage[stage]) addTo(terms, dispatch, openings[path][stage]);
    for (let hydro = 0, at = stage * hydros; hydro < hydros; hydro++, at++)
      terms.add(-dispatch.waterValue[hydro] * own.volumePerFlow * (after[path][at] - before[path][at]));
    terms.add(slackCost(to, dispatch) - slackCost(from, dispatch));

    const discount = own.discount ** stage;
    sizes[path] += discount * terms.size;
    if (stage >= own.reportStages) return;
    costs[path] += discount * terms.cost;
    stakes[path] += discount * terms.stake;
  });
  return { costs, stakes, sizes };
}
