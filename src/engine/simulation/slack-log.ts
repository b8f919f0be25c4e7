import type { Dispatch } from '../model/dispatch';
import type { System } from '../model/system';
import type { SlackWarning } from '../results/results';

const KINDS = ['unservedLoad', 'surplusPower', 'missingWater', 'missingOutflow'] as const;

/** Where, when and how much the last-resort slacks were used on some paths. */
export class SlackLog {
  private readonly uses = new Map<string, { warning: SlackWarning; paths: Set<number> }>();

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
        };
        const use = this.uses.get(keyOf(warning)) ?? { warning, paths: new Set<number>() };
        this.uses.set(keyOf(warning), use);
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
export function mergeWarnings(warnings: SlackWarning[]): SlackWarning[] {
  const merged = new Map<string, SlackWarning>();
  for (const warning of warnings) {
    const other = merged.get(keyOf(warning)) ?? { ...warning, probability: 0 };
    merged.set(keyOf(warning), {
      ...warning,
      firstStage: Math.min(warning.firstStage, other.firstStage),
      lastStage: Math.max(warning.lastStage, other.lastStage),
      largest: Math.max(warning.largest, other.largest),
      probability: Math.min(1, warning.probability + other.probability),
    });
  }
  return [...merged.values()];
}
