import { figuresOf, MEASURES } from '../../../../engine/study';
import type { CostChanges, StudiedCase } from '../../../../engine/analysis';
import { Figures } from '../../../kit/analysis/Figures';
import { text as sharedText } from '../../../kit/analysis/text';
import { Term } from '../../../kit/controls';
import { useCaseFormat, useText } from '../../../kit/words';
import { changeInBrief } from './describe';
import { text } from './text';

/** Every cost of the baseline, and its change. */
export function CostTable({ before, changes }: { before: StudiedCase; changes: CostChanges }) {
  const t = useText(text);
  const shared = useText(sharedText);
  const format = useCaseFormat(before.case);
  return (
    <Figures label={t.costs} headings={[shared.measure, t.baseline, shared.change]}>
      {MEASURES.map((measure) => {
        const [cost, change] = [figuresOf(before.result)[measure], changes[measure]];
        return (
          change && (
            <tr key={measure}>
              <th scope="row">
                <Term name={measure} />
              </th>
              <td>{cost && format.estimate(cost)}</td>
              <td>{changeInBrief(change, format)}</td>
            </tr>
          )
        );
      })}
    </Figures>
  );
}
