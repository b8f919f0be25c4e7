import type { Case } from '../../../../engine/case';
import { conditionsOf } from '../solving/conditions';
import { snap } from '../solving/numbers';
import type { Coordinate } from '../solving/steps/coordinates';
import type { Quantity, Sheet, Values } from '../solving/steps/sheet';
import type { Solve } from '../solving/steps/trace';
import { Table } from '../../../kit/controls';
import { useCaseFormat, useText } from '../../../kit/words';
import { useConditions } from '../use-conditions';
import { Tex } from './Equations';
import { texDual } from './Program';
import styles from './Equations.module.css';
import { texSlope, texSymbol } from './tex';
import { text } from './text';

interface SolutionProps {
  theCase: Case;
  solve: Solve;
  sheet: Sheet;
  /** Of the state that the stage starts from. */
  coordinates: Coordinate[];
  /** The opening that the forward pass follows. */
  sampled?: number;
}

/** The values and the duals, with a column for each opening that the LP holds. It is also the key to the symbols. */
export function Solution({ theCase, solve, sheet, coordinates, sampled }: SolutionProps) {
  const t = useText(text);
  const format = useCaseFormat(theCase);
  const conditions = useConditions(theCase);
  const nameOf = ({ kind, order }: Quantity) =>
    kind === 'commitment' && order ? t.commitmentFor(format.shortStage(order - 1)) : t.variables[kind];
  const { branches } = solve;
  const isSampled = (branch: number) => branches.length > 1 && branch === sampled;
  const duals = [
    ...sheet.constraints.flatMap((row) =>
      row.duals ? { symbol: texDual(row), name: t.rows[row.kind], values: row.duals } : [],
    ),
    // A storage's slope is its water row's dual, which is listed already.
    ...coordinates.flatMap(({ at, ...coordinate }) =>
      coordinate.kind === 'storage' || solve.stage < 0
        ? []
        : {
            symbol: texSlope(coordinate),
            name: t.variables[coordinate.kind].toLowerCase(),
            values: [solve.slopes[at]],
          },
    ),
  ];

  const row = (key: number, symbol: string, name: string, values: Values) => (
    <tr key={key}>
      <th scope="row">
        <span className={styles.symbol}>
          <Tex>{symbol}</Tex>
        </span>{' '}
        {name}
      </th>
      {values.map((value, branch) => (
        <td
          key={branch}
          colSpan={branches.length / values.length}
          data-sampled={values.length > 1 && isSampled(branch)}
        >
          {format.number(snap(value))}
        </td>
      ))}
    </tr>
  );

  return (
    <div className={styles.solution} data-branched={branches.length > 1}>
      <Table label={t.solution}>
        {branches.length > 1 && (
          <thead>
            <tr>
              <th scope="col">{conditions.title}</th>
              {branches.map(({ operation, probability }, branch) => (
                <th key={branch} scope="col" data-sampled={isSampled(branch)}>
                  {operation && conditions.label(conditionsOf(operation))}{' '}
                  <small>({format.percent(probability, 0)})</small>
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {sheet.variables.map((one, index) => row(index, texSymbol(one), nameOf(one), one.values))}
        </tbody>
        <tbody>
          {row(-1, 'Q', t.objective, [solve.objective])}
          {duals.map(({ symbol, name, values }, index) =>
            row(index, symbol, values.length > 1 ? t.weightedDual : `${t.dual}: ${name}`, values),
          )}
        </tbody>
      </Table>
    </div>
  );
}
