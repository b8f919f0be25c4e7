import { isRiskAverse, type Risk } from '../../../../engine/case';
import { isClose } from '../solving/numbers';
import { type Constraint, evaluate, isInequality, type Sheet } from '../solving/steps/sheet';
import type { Solve, Trace } from '../solving/steps/trace';
import { useFormat, useText } from '../../../kit/words';
import { labelOf } from '../wording';
import { Equation, Equations, Tex } from './Equations';
import styles from './Equations.module.css';
import { subscripted, TexWriter } from './tex';
import { text } from './text';

const MOST_CUTS = 3;

export const texDual = ({ kind, name }: Constraint) =>
  subscripted(kind === 'water' ? '\\pi' : '\\lambda', { name });

function texObjective(
  { certain, uncertain }: Sheet['objective'],
  branches: number,
  risk: Risk | undefined,
  tex: TexWriter,
) {
  if (branches === 1) return tex.sum([...certain, ...uncertain]);
  const mean = '\\mathbb{E}_\\omega';
  const measure = risk
    ? `{(${tex.number(1 - risk.lambda)}\\,${mean} + ${tex.number(risk.lambda)}\\,\\mathrm{CVaR}_{${tex.number(risk.alpha)}})}`
    : mean;
  // As ordinary symbols, since a line can't break between true brackets.
  const expected = `${measure}\\mathord{[} ${tex.sum(uncertain)} \\mathord{]}`;
  return certain.length > 0 ? `${tex.sum(certain)} + ${expected}` : expected;
}

/** A stage LP with its numbers in. The cuts that bind are marked; of many cuts, those and the newest show. */
export function Program({ trace: { theCase }, solve, sheet }: { trace: Trace; solve: Solve; sheet: Sheet }) {
  const t = useText(text);
  const tex = new TexWriter(useFormat(), solve.branches.length);
  const risk = isRiskAverse(theCase) ? theCase.risk : undefined;
  const binds = ({ left, right }: Constraint) =>
    solve.branches.some((_, branch) =>
      isClose(evaluate(left, branch), evaluate(right, branch), solve.objective || 1),
    );
  const cuts = sheet.constraints.filter(({ kind }) => kind === 'cut');
  const shown = cuts.toSorted((a, b) => Number(binds(a)) - Number(binds(b))).slice(-MOST_CUTS);

  return (
    <Equations label={t.program}>
      <Equation name={t.minimise}>
        <Tex>{texObjective(sheet.objective, solve.branches.length, risk, tex)}</Tex>
      </Equation>
      {sheet.constraints.map((row, index) => {
        const isCut = row.kind === 'cut';
        if (isCut && !shown.includes(row)) return null;
        const name = labelOf(t.rows[row.kind], isCut ? `${cuts.indexOf(row) + 1}` : row.name);
        return (
          <Equation key={index} name={name} marked={isCut && binds(row)}>
            <Tex>{`${tex.sum(row.left)} ${isInequality(row) ? '\\ge' : '='} ${tex.sum(row.right)}`}</Tex>
            {row.duals && (
              <span className={styles.beside}>
                <Tex>{`{(${texDual(row)})}`}</Tex>
              </span>
            )}
            {row === cuts.findLast((cut) => shown.includes(cut)) && cuts.length > shown.length && (
              <small className={styles.beside}>{t.hiddenCuts(cuts.length - shown.length)}</small>
            )}
          </Equation>
        );
      })}
      <Equation name={t.limits}>
        {sheet.variables.map((variable, index) => (
          <small key={index}>
            <Tex>{`{${tex.limits(variable)}}`}</Tex>
          </small>
        ))}
      </Equation>
    </Equations>
  );
}
