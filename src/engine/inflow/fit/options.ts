import type { Inflows } from '../../case/schema';
import type { Noise } from './fit-series';

export const HIGHEST_ORDER = 12;

export interface FitOptions {
  /** `scenarios` takes each year's inflows as they were, with no memory from month to month. */
  model: Inflows['kind'];
  /** `auto` picks one for each month of each series. */
  order: number | 'auto';
  noise: Noise;
  /** The inflows before stage 1: the latest that the record has for those months, or their means. */
  start: 'record' | 'mean';
}

export const DEFAULT_FIT: FitOptions = { model: 'par', order: 1, noise: 'multiplicative', start: 'record' };
