import { expect, test } from 'vitest';
import { example, EXTENDED_CASES, ODD_CASES, solvers } from '../../../../../../test/support/classroom';
import { optimumOfFile, referenceCase } from '../../../../../../test/support/engine';
import { METHODS } from '../../../../../engine/model/method';
import { riskMeasure } from '../../../../../engine/case/risk';
import { sum } from '../numbers';
import { evaluate, isInequality, onBranch } from './sheet';
import { writeStepLp } from './step-lp';
import { traceTraining } from './trace-training';
import { writeSheet } from './write-sheet';

/** Three stages show all that four do, in a third of the time. */
const shorten = (theCase) => ({ ...theCase, horizon: { ...theCase.horizon, stages: 3, reportStages: 3 } });
const references = (...names) => names.map((name) => [name, shorten(referenceCase(name))]);

const CASES = [
  ...Object.entries({ example, ...ODD_CASES, ...EXTENDED_CASES }),
  ...references('cascade', 'dc-loop', 'par2-additive', 'spill-routes', 'final-value'),
  ...references('cvar', 'wind-and-demand', 'soft-limits', 'by-stage', 'carbon').map(([name, one]) => [
    `${name} @release`,
    one,
  ]),
  ['lead-stages @release', referenceCase('lead-stages')],
];

test.each(CASES)(
  'the LPs on show, and their files, are those that the engine solved: %s',
  (name, theCase) => {
    const everyNth = name.endsWith('@release') ? 1 : 11;
    for (const method of METHODS) {
      const trace = traceTraining(theCase, method, [], solvers);
      const early = trace.steps.filter(({ kind, iteration }) => kind === 'solve' && iteration < 3);
      early.forEach(({ solve }, index) => {
        const { objective, constraints, variables } = writeSheet(trace, solve);
        const expectObjective = (value) =>
          expect(Math.abs(value - solve.objective)).toBeLessThan(1e-6 * (1 + Math.abs(solve.objective)));

        const costs = Float64Array.from(solve.branches, (_, branch) => evaluate(objective.uncertain, branch));
        const chances = Float64Array.from(solve.branches, ({ probability }) => probability);
        const weights = [...riskMeasure(theCase.risk)(costs, chances)];
        expectObjective(
          evaluate(objective.certain, 0) + sum(weights.map((weight, at) => weight * costs[at])),
        );
        const misses = solve.branches.flatMap((_, branch) => [
          ...constraints.map((row) => {
            const excess = evaluate(row.left, branch) - evaluate(row.right, branch);
            return (
              (isInequality(row) ? -excess : Math.abs(excess)) / (1 + Math.abs(evaluate(row.left, branch)))
            );
          }),
          ...variables.map(({ lower, upper, values }) =>
            Math.max(lower - onBranch(values, branch), onBranch(values, branch) - onBranch(upper, branch)),
          ),
        ]);
        expect(Math.max(0, ...misses)).toBeLessThan(1e-6);
        if (index % everyNth === 0) expectObjective(optimumOfFile(writeStepLp(trace, solve, 'en')));
      });
    }
  },
);

test('a step’s file has the state in its right-hand sides, and its cuts', () => {
  const trace = traceTraining(example, 'hd', [], solvers);
  const lines = writeStepLp(trace, trace.steps[7].solve, 'en').split('\n');
  expect(lines).toContain('\\ Optimum: 280');
  expect(lines).toContain(' water_t2: stored_t2 + turbined_t2 + spilled_t2 = 130');
  expect(lines).toContain(' cut_1_t2: future_t2 + 66.6666666666667 stored_t2 >= 2933.33333333333');
});
