import { isRiskAverse } from '../../../../../engine/case';
import { quote, type Language, type Message } from '../../../../../engine/basics';
import { defineCost, LpFile, scaleTerms, weighByRisk, type LpTerm } from '../../../../../engine/classroom';
import { evaluate, isInequality, isVariable, onBranch, type Term, type Variable } from './sheet';
import type { Solve, Trace } from './trace';
import { writeSheet } from './write-sheet';

/** The LP on show, with all of its cuts, in CPLEX LP format. An LP with branches gets a copy for each. */
export function writeStepLp(trace: Trace, solve: Solve, language: Language): string {
  const { objective, constraints, variables } = writeSheet(trace, solve);
  const { theCase } = trace;
  const file = new LpFile(language);
  const hasBranches = solve.branches.length > 1;
  const placeOf = (branch?: number, stage = solve.stage) =>
    `t${stage + 1}${hasBranches && branch !== undefined ? `_w${branch + 1}` : ''}`;

  function declare(variable: Variable, branch?: number): string {
    const { kind, name, order, stage, lower, upper } = variable;
    // A commitment's place already tells its stage.
    const subject = kind === 'commitment' ? (['committed', name] as const) : ([kind, name, order] as const);
    return file.addVariable([...subject], placeOf(branch, stage), lower, onBranch(upper, branch ?? 0));
  }
  const names = new Map(
    variables.map((variable) => [
      variable,
      variable.isShared ? [declare(variable)] : solve.branches.map((_, branch) => declare(variable, branch)),
    ]),
  );
  const unknowns = (terms: Term[], branch: number) =>
    terms.flatMap(({ coefficient, factor }): LpTerm[] =>
      isVariable(factor) ? [[coefficient, onBranch(names.get(factor) ?? [], branch)]] : [],
    );
  const known = (terms: Term[], branch: number) =>
    evaluate(
      terms.filter(({ factor }) => !isVariable(factor)),
      branch,
    );

  const outcomes = solve.branches.map(({ probability }, branch) => ({ place: placeOf(branch), probability }));
  const risk = hasBranches && isRiskAverse(theCase) ? theCase.risk : undefined;
  const weighed = risk && weighByRisk(file, risk, placeOf(), outcomes);
  file.addCosts([...unknowns(objective.certain, 0), ...(weighed?.measure ?? [])]);
  outcomes.forEach(({ place, probability }, branch) => {
    if (hasBranches) file.addHeading(headingOf(branch, probability)[language]);
    let cuts = 0;
    for (const row of constraints) {
      const terms = [...unknowns(row.left, branch), ...scaleTerms(unknowns(row.right, branch), -1)];
      const rightHandSide = known(row.right, branch) - known(row.left, branch);
      const id = row.kind === 'cut' ? ++cuts : row.name;
      file.addRow([row.kind, id], place, terms, isInequality(row) ? '>=' : '=', rightHandSide);
    }
    const costs = unknowns(objective.uncertain, branch);
    if (weighed) defineCost(file, weighed.costs[branch], place, costs);
    else file.addCosts(scaleTerms(costs, probability));
  });
  return file.write(headerOf(trace, solve).map((paragraph) => paragraph[language]));
}

function headingOf(branch: number, probability: number): Message {
  const chance = Number(probability.toPrecision(6));
  return {
    en: `Opening ${branch + 1}, probability ${chance}.`,
    pt: `Abertura ${branch + 1}, probabilidade ${chance}.`,
  };
}

function headerOf({ theCase, method }: Trace, { stage, cutCount, objective, branches }: Solve): Message[] {
  const [name, optimum] = [quote(theCase.name), Number(objective.toFixed(4))];
  const problem =
    stage < 0
      ? { en: 'the pre-dispatch', pt: 'o pré-despacho' }
      : { en: `stage ${stage + 1}`, pt: `o estágio ${stage + 1}` };
  const opening =
    branches.length > 1
      ? { en: ', and _w3 is for opening 3', pt: ', e _w3, a abertura 3' }
      : { en: '', pt: '' };
  return [
    {
      en: `${name}: ${problem.en}, as one step of SDDP solves it. Method: ${method}. Cuts: ${cutCount}.`,
      pt: `${name}: ${problem.pt}, como um passo da PDDE o resolve. Método: ${method}. Cortes: ${cutCount}.`,
    },
    { en: `Optimum: ${optimum}`, pt: `Ótimo: ${optimum}` },
    {
      en: `In a name, _t2 is for stage 2${opening.en}. What earlier stages left is in the right-hand sides.`,
      pt: `Em um nome, _t2 indica o estágio 2${opening.pt}. O que os estágios anteriores deixaram está no lado direito.`,
    },
  ];
}
