import { expect, test } from 'vitest';
import { example, ODD_CASES, solvers } from '../../../../../../test/support/classroom';
import { highs, referenceCase } from '../../../../../../test/support/engine';
import { METHODS } from '../../../../../engine/model/method';
import { sum } from '../numbers';
import { evaluate } from './sheet';
import { traceTraining } from './trace-training';
import { writeSheet } from './write-sheet';

/** The optimum of the LP just as it is written, by HiGHS from text, with a copy of it for each branch. */
function solveAsWritten({ objective, constraints, variables }, probabilities) {
  const name = (variable, branch) =>
    `x${variables.indexOf(variable)}_${variable.kind === 'commitment' ? 0 : branch}`;
  const isData = ({ factor }) => !factor?.kind;
  const scale = (terms, weight) => terms.map((term) => ({ ...term, coefficient: weight * term.coefficient }));
  const spell = (terms, branch) =>
    terms
      .filter((term) => !isData(term))
      .map(
        ({ coefficient, factor }) =>
          `${coefficient < 0 ? '-' : '+'} ${Math.abs(coefficient)} ${name(factor, branch)}`,
      )
      .join(' ');
  const forBranches = (write) =>
    probabilities.flatMap((probability, branch) => write(branch, probability)).join('\n');
  const rows = forBranches((branch) =>
    constraints.map(({ kind, left, right }) => {
      const terms = [...left, ...scale(right, -1)];
      return `${spell(terms, branch)} ${kind === 'cut' ? '>=' : '='} ${-evaluate(terms.filter(isData), branch)}`;
    }),
  );
  const bounds = forBranches((branch) =>
    variables.map((one) => `${one.lower} <= ${name(one, branch)} <= ${one.upper}`),
  );
  const costs =
    spell(objective.certain, 0) +
    forBranches((branch, probability) => spell(scale(objective.uncertain, probability), branch));
  return highs.solve(`Minimize\n${costs}\nSubject To\n${rows}\nBounds\n${bounds}\nEnd`).ObjectiveValue;
}

const REFERENCES = ['cascade', 'dc-loop', 'par2-additive'];
/** Three stages show all that four do, in a third of the time. */
const shorten = (theCase) => ({ ...theCase, horizon: { ...theCase.horizon, stages: 3 } });
const CASES = {
  example,
  ...ODD_CASES,
  ...Object.fromEntries(REFERENCES.map((name) => [name, shorten(referenceCase(name))])),
};

test.each(Object.entries(CASES))('the LPs on show are those that the engine solved: %s', (_, theCase) => {
  for (const method of METHODS) {
    const trace = traceTraining(theCase, method, {}, solvers);
    const early = trace.steps.filter(({ kind, iteration }) => kind === 'solve' && iteration < 3);
    early.forEach(({ solve }, index) => {
      const sheet = writeSheet(trace, solve);
      const probabilities = solve.branches.map(({ probability }) => probability);
      const expectObjective = (value) =>
        expect(Math.abs(value - solve.objective)).toBeLessThan(1e-6 * (1 + Math.abs(solve.objective)));

      const uncertain = probabilities.map(
        (chance, branch) => chance * evaluate(sheet.objective.uncertain, branch),
      );
      expectObjective(evaluate(sheet.objective.certain, 0) + sum(uncertain));
      const misses = probabilities.flatMap((_, branch) =>
        sheet.constraints.map(({ kind, left, right }) => {
          const excess = evaluate(left, branch) - evaluate(right, branch);
          return (kind === 'cut' ? -excess : Math.abs(excess)) / (1 + Math.abs(evaluate(left, branch)));
        }),
      );
      expect(Math.max(0, ...misses)).toBeLessThan(1e-6);
      if (index % 11 === 0) expectObjective(solveAsWritten(sheet, probabilities));
    });
  }
});
