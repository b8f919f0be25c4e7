import type { Case, Horizon, Thermal } from './schema';
import { seriesMean } from './series';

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
