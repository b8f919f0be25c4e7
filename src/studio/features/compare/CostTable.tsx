import { MEASURES, type CostChanges, type StudiedCase } from '../../../engine';
import { figureOf } from '../../kit/analysis/simulated';
import { text as sharedText } from '../../kit/analysis/text';
import { Table, Term } from '../../kit/controls';
import { useCaseFormat, useText } from '../../kit/words';
import { changeInBrief } from './describe';
import { text } from './text';

/** Every cost of the baseline, and its change. */
export function CostTable({ before, changes }: { before: StudiedCase; changes: CostChanges }) {
  const t = useText(text);
  const shared = useText(sharedText);
  const format = useCaseFormat(before.case);
  return (
    <Table label={t.costs}>
      <thead>
        <tr>
          <th scope="col">{shared.measure}</th>
          <th scope="col">{t.baseline}</th>
          <th scope="col">{shared.change}</th>
        </tr>
      </thead>
      <tbody>
        {MEASURES.filter((measure) => changes[measure]).map((measure) => {
          const cost = figureOf(before.result, measure);
          return (
            <tr key={measure}>
              <th scope="row">
                <Term name={measure} />
              </th>
              <td>{cost && format.estimate(cost)}</td>
              <td>{changeInBrief(changes[measure], format)}</td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}
