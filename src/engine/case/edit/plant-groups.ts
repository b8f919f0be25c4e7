import type { Case, Horizon, Thermal } from '../schema';
import { seriesMean } from '../series';

/** The plants that burn one fuel, or a single plant that names none. */
export interface PlantGroup {
  by: 'fuel' | 'plant';
  name: string;
}

export function groupOf(plant: Thermal): PlantGroup {
  return plant.fuel ? { by: 'fuel', name: plant.fuel } : { by: 'plant', name: plant.id };
}

export function groupKey({ by, name }: PlantGroup): string {
  return `${by}:${name}`;
}

export function isInGroup(plant: Thermal, { by, name }: PlantGroup): boolean {
  return by === 'fuel' ? plant.fuel === name : !plant.fuel && plant.id === name;
}

export function plantsIn(theCase: Case, group: PlantGroup): Thermal[] {
  return theCase.thermals.filter((plant) => isInGroup(plant, group));
}

/** Series count with their mean, which for a dated one needs the horizon. */
export function capacityOf(plants: Thermal[], horizon?: Horizon): number {
  return plants.reduce((sum, { max }) => sum + seriesMean(max, horizon), 0);
}

/** In order of first appearance. */
export function plantGroups(theCase: Case): PlantGroup[] {
  return [...new Map(theCase.thermals.map(groupOf).map((group) => [groupKey(group), group])).values()];
}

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
