import type { Case } from '../case/schema';
import { hasRoomToStore } from '../case/series';
import { isSmallTree, treeSize } from '../case/tree-size';
import { DROUGHT_GROUP, droughtCandidate, droughtWeight } from '../inflow/drought-sample';
import { sampledPath, treePath, type InflowPath } from '../inflow/paths';
import { STREAMS } from '../inflow/sampling';
import type { System } from '../model/system';
import { refuse } from '../basics/message';
import { MAX_PATHS, QUANTITIES } from '../results/results';

/** Paths × reported stages × (buses + 1). Each takes 24 bytes per policy until the percentiles are known,
 * and more with load blocks or renewables. */
const MAX_RECORDED = 30_000_000;
const FEWEST_FAVOURING_DROUGHTS = 200;

/** The paths to simulate: the whole tree, or a sample from one random stream. */
export type PathSet = { count: number } & (
  { kind: 'tree' } | { kind: 'sample'; stream: number; favoursDroughts?: boolean }
);

export function choosePaths(theCase: Case, paths: number | 'all', stream: number): PathSet {
  const size = treeSize(theCase);
  const enumerate = paths === 'all' || (paths > 0 && (size <= paths || isSmallTree(theCase)));
  return enumerate ? { kind: 'tree', count: size } : { kind: 'sample', count: paths, stream };
}

/** The paths of a run in rounds: no more than the case can hold, and favouring droughts if they make enough whole groups. */
export function pathsInRounds(theCase: Case, asked: number | 'all'): PathSet {
  const most = mostPaths(theCase);
  const count =
    asked === 'all' || asked <= most ? asked : most - (most > DROUGHT_GROUP ? most % DROUGHT_GROUP : 0);
  const paths = choosePaths(theCase, count, STREAMS.simulation);
  const canFavour = paths.count >= FEWEST_FAVOURING_DROUGHTS && paths.count % DROUGHT_GROUP === 0;
  return paths.kind === 'sample' && canFavour ? { ...paths, favoursDroughts: true } : paths;
}

/** One of a set of paths. */
export function pathOf(
  { inflows, reportStages }: System,
  seed: number,
  paths: PathSet,
  path: number,
): InflowPath {
  if (paths.kind === 'tree') return treePath(inflows, path);
  const { stream, count, favoursDroughts } = paths;
  if (!favoursDroughts) return sampledPath(inflows, seed, stream, path, count);
  const candidate = droughtCandidate(seed, stream, path, reportStages);
  return { ...sampledPath(inflows, seed, stream, candidate, count), weight: droughtWeight(path, count) };
}

/** The numbers that one path adds to the fans, with those of its stored energy and its reservoirs. */
export function seriesPerPath(theCase: Case): number {
  const { horizon, buses, hydros = [] } = theCase;
  const ofStorage = buses.length + 1 + hydros.filter(hasRoomToStore).length;
  return QUANTITIES.length * recordedPerPath(theCase) + (horizon.reportStages ?? horizon.stages) * ofStorage;
}

function recordedPerPath({ horizon, buses, renewables = [] }: Case): number {
  const added = (horizon.blocks?.length ?? 0) + (renewables.length > 0 ? 2 : 0);
  return (horizon.reportStages ?? horizon.stages) * (buses.length + 1) * (1 + added / QUANTITIES.length);
}

function mostPaths(theCase: Case): number {
  return Math.min(MAX_PATHS, Math.floor(MAX_RECORDED / recordedPerPath(theCase)));
}

/** Throws an `InputError` if the paths can't be simulated. */
export function checkPaths(theCase: Case, { kind, count }: PathSet): void {
  const most = mostPaths(theCase);
  const [en, pt] = ['en', 'pt-BR'].map((locale) => most.toLocaleString(locale));
  if (kind === 'tree' && count > most) {
    const message = {
      en: `this case's tree has too many paths to simulate them all; give a number up to ${en}`,
      pt: `a árvore deste caso tem séries demais para simular todas; informe um número até ${pt}`,
    };
    refuse(message, ['paths']);
  }
  if (count > most) {
    refuse(
      {
        en: `a case of this size takes at most ${en} paths`,
        pt: `um caso deste tamanho aceita no máximo ${pt} séries`,
      },
      ['paths'],
    );
  }
  if (kind === 'sample' && count === 1) {
    refuse({ en: 'an interval needs at least 2 paths', pt: 'um intervalo precisa de pelo menos 2 séries' }, [
      'paths',
    ]);
  }
}
