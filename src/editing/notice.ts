import { plantsIn, type PlantGroup, type Case } from '../engine/case';

export function setFirstStage(draft: Case, group: PlantGroup, firstStage: boolean): void {
  for (const plant of plantsIn(draft, group)) {
    if (firstStage) plant.firstStage = true;
    else if (plant.firstStage) {
      delete plant.firstStage;
      delete plant.leadStages;
    }
  }
}

/** The stages of notice that a group's slow plants need, if it has any and they agree. */
export function noticeOf(theCase: Case, group: PlantGroup): number | undefined {
  const early = plantsIn(theCase, group).filter(({ firstStage }) => firstStage);
  const [notice, ...others] = new Set(early.map(({ leadStages = 1 }) => leadStages));
  return others.length === 0 ? notice : undefined;
}

export function setNotice(draft: Case, group: PlantGroup, stages: number): void {
  for (const plant of plantsIn(draft, group).filter(({ firstStage }) => firstStage)) {
    if (stages > 1) plant.leadStages = stages;
    else delete plant.leadStages;
  }
}
