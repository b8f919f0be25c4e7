import { MEASURES, type CostChanges, type StudiedCase } from '../../../engine/analysis';
import { Figures } from '../../kit/analysis/Figures';
import { figureOf } from '../../kit/analysis/simulated';
import { text as sharedText } from '../../kit/analysis/text';
import { Term } from '../../kit/controls';
import { useCaseFormat, useText } from '../../kit/words';
import { signedMoney } from './describe';
import { text } from './text';

/** Every cost of the baseline, and its change. */
export function CostTable({ before, changes }: { before: StudiedCase; changes: CostChanges }) {
  const t = useText(text);
  const shared = useText(sharedText);
  const format = useCaseFormat(before.case);
  return (
    <Figures label={t.costs} headings={[shared.measure, t.baseline, shared.change]}>
      {MEASURES.map((measure) => {
        const [cost, change] = [figureOf(before.result, measure), changes[measure]];
        return (
          change && (
            <tr key={measure}>
              <th scope="row">
                <Term name={measure} />
              </th>
              <td>{cost && format.estimate(cost)}</td>
              <td>
                {signedMoney(change, format)}
                {!change.isReal && change.halfWidth > 0 && <small data-noise> {shared.withinNoise}</small>}
              </td>
            </tr>
          )
        );
      })}
    </Figures>
  );
}
