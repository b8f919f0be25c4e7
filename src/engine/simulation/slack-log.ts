import type { Dispatch } from '../model/dispatch';
import type { System } from '../model/system';
import type { SlackWarning } from '../results/results';

const KINDS = ['unservedLoad', 'surplusPower', 'missingWater', 'missingOutflow'] as const;

/** A use below this share of its unit changes nothing that a planner would see. */
const MINOR = 1e-3;

type Use = SlackWarning & { stages: number };

/** Where, when and how much the last-resort slacks were used on some paths. */
export class SlackLog {
  private readonly uses = new Map<string, { warning: Use; paths: Set<number> }>();

  constructor(private readonly system: System) {}

  record(path: number, weight: number, stage: number, dispatch: Dispatch): void {
    if (weight === 0 || !dispatch.usesSlack) return;
    const { buses, hydros = [] } = this.system.source;
    for (const kind of KINDS) {
      dispatch[kind].forEach((amount, index) => {
        if (amount === 0) return;
        const place = (kind === 'unservedLoad' || kind === 'surplusPower' ? buses : hydros)[index].id;
        const warning = {
          kind,
          place,
          firstStage: stage + 1,
          lastStage: stage + 1,
          largest: 0,
          probability: 0,
          stages: 0,
        };
        const use = this.uses.get(keyOf(warning)) ?? { warning, paths: new Set<number>() };
        this.uses.set(keyOf(warning), use);
        use.warning.stages += weight;
        use.warning.lastStage = stage + 1;
        use.warning.largest = Math.max(use.warning.largest, amount);
        if (!use.paths.has(path)) use.warning.probability += weight;
        use.paths.add(path);
      });
    }
  }

  warnings(): SlackWarning[] {
    return [...this.uses.values()].map(({ warning }) => warning);
  }
}

const keyOf = ({ kind, place }: SlackWarning) => `${kind} ${place}`;

/** Joins the warnings of separate sets of paths. */
export function mergeWarnings({ units, source }: System, warnings: SlackWarning[]): SlackWarning[] {
  const merged = new Map<string, SlackWarning>();
  for (const warning of warnings) {
    const other = merged.get(keyOf(warning)) ?? { ...warning, probability: 0, stages: 0 };
    merged.set(keyOf(warning), {
      ...warning,
      firstStage: Math.min(warning.firstStage, other.firstStage),
      lastStage: Math.max(warning.lastStage, other.lastStage),
      largest: Math.max(warning.largest, other.largest),
      probability: Math.min(1, warning.probability + other.probability),
      stages: (warning.stages ?? 0) + (other.stages ?? 0),
    });
  }
  return [...merged.values()].map((warning) => {
    const hydro = source.hydros?.findIndex(({ id }) => id === warning.place) ?? 0;
    const ofWater = warning.kind === 'missingWater' ? units.storage : units.flow;
    const unit = warning.kind.startsWith('missing') ? ofWater[hydro] : units.power;
    return { ...warning, isMinor: warning.largest < MINOR * unit };
  });
}
