import type { Risk } from '../case/schema';
import { scaleTerms, type LpFile, type LpTerm } from './lp-file';

/**
 * Weighs outcomes by their mean and CVaR. The tail's mean is the least, over a threshold, of the threshold plus
 * the mean excess over it divided by alpha. Returns the measure, and for each outcome the variable of its cost,
 * which `defineCost` must tie down.
 */
export function weighByRisk(
  file: LpFile,
  { lambda, alpha }: Risk,
  place: string,
  outcomes: { place: string; probability: number }[],
): { measure: LpTerm[]; costs: string[] } {
  // No cost is negative, so none of these variables needs to be.
  const threshold = file.addVariable(['threshold'], place);
  const measure: LpTerm[] = [[lambda, threshold]];
  const costs = outcomes.map(({ place, probability }) => {
    const [cost, excess] = [file.addVariable(['cost'], place), file.addVariable(['excess'], place)];
    const tail: LpTerm[] = [
      [1, excess],
      [1, threshold],
      [-1, cost],
    ];
    file.addRow(['tail'], place, tail, '>=', 0);
    measure.push([(1 - lambda) * probability, cost], [(lambda * probability) / alpha, excess]);
    return cost;
  });
  return { measure, costs };
}

export function defineCost(file: LpFile, cost: string, place: string, terms: LpTerm[]): void {
  file.addRow(['sum'], place, [[1, cost], ...scaleTerms(terms, -1)], '=', 0);
}
