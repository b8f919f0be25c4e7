import type { Inflows, ParInflows } from '../../case/schema';

export type Noise = ParInflows['noise'];

export const HIGHEST_ORDER = 12;

export interface FitOptions {
  /** `scenarios` takes each year's inflows as they were, with no memory from season to season. */
  model: Inflows['kind'];
  /** `auto` picks one for each season of each series. */
  order: number | 'auto';
  noise: Noise;
  /** The inflows before stage 1: the record's, or their means. */
  start: 'record' | 'mean';
}

export const DEFAULT_FIT: FitOptions = { model: 'par', order: 1, noise: 'multiplicative', start: 'record' };
