import type { Problem } from '../basics/message';
import type { Case } from './schema';
import { findBreach } from './series-rules';
import { inWords, joinMessages } from '../basics/wording';

/** The margin lets three times 0.333333 pass, whichever way the sum is rounded. */
const SHARE_TOLERANCE = 1.001e-6;

const total = (values: number[]) => values.reduce((sum, value) => sum + value);

/** How the load blocks must agree with each other, and with the factors given for them. */
export function* blockProblems(theCase: Case): Generator<Problem> {
  const { horizon } = theCase;
  const { blocks = [] } = horizon;
  const shares = blocks.map(({ share }) => share);
  const breach =
    blocks.length > 0 &&
    findBreach(shares, horizon, (values) => Math.abs(total(values) - 1) > SHARE_TOLERANCE);
  if (breach) {
    const sum = inWords((n) => ({
      en: `the shares add up to ${n(total(breach.values))}`,
      pt: `as frações somam ${n(total(breach.values))}`,
    }));
    const rule = { en: ', and must add up to 1', pt: ', e devem somar 1' };
    yield { path: ['horizon', 'blocks'], message: joinMessages([sum, breach.when, rule]) };
  }

  for (const list of ['buses', 'renewables'] as const) {
    for (const [index, { blockFactors }] of (theCase[list] ?? []).entries()) {
      if (!blockFactors || blockFactors.length === Math.max(1, blocks.length)) continue;
      const message =
        blocks.length === 0
          ? {
              en: 'needs load blocks, and horizon.blocks has none',
              pt: 'precisa de patamares de carga, e horizon.blocks não tem nenhum',
            }
          : {
              en: `needs one factor for each load block: ${blocks.length}, not ${blockFactors.length}`,
              pt: `precisa de um fator para cada patamar de carga: ${blocks.length}, e não ${blockFactors.length}`,
            };
      yield { path: [list, index, 'blockFactors'], message };
    }
  }
}
