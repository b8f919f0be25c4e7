// A stage LP as a person would write it down: one variable for each plant, with the numbers in.

/** A number for each branch of the LP, or a single one that they all share. */
export type Values = number[];

export interface Quantity {
  kind:
    | 'thermal'
    | 'commitment'
    | 'renewable'
    | 'deficit'
    | 'unserved'
    | 'surplus'
    | 'flow'
    | 'backflow'
    | 'turbined'
    | 'spilled'
    | 'storage'
    | 'missing'
    | 'outflowShortfall'
    | 'finalShortfall'
    | 'tierShortfall'
    | 'lag'
    | 'future';
  /** From the case's ids, and so the user's text. Absent where there is only one of its kind. */
  name?: string;
  /** Tells apart the tiers of a deficit or of a final value, a hydro's lags, or the stages of a plant's commitments. From 1. */
  order?: number;
}

export interface Variable extends Quantity {
  kind: Exclude<Quantity['kind'], 'lag'>;
  lower: number;
  upper: Values;
  values: Values;
  /** Decided before the opening, so one value serves all the branches. */
  isShared?: boolean;
  /** In which a commitment's plants run. */
  stage?: number;
}

/** A coefficient times a variable, or times data; or a constant. */
export interface Term {
  coefficient: number;
  factor?: Variable | Values;
}

export interface Constraint {
  kind: 'balance' | 'water' | 'loop' | 'outflow' | 'target' | 'finalValue' | 'total' | 'cut';
  /** The bus or the hydro, where there are several. */
  name?: string;
  left: Term[];
  right: Term[];
  duals?: Values;
}

export interface Sheet {
  /** Costs outside the expectation over the branches, and those inside it. A plain LP has only the first. */
  objective: { certain: Term[]; uncertain: Term[] };
  constraints: Constraint[];
  variables: Variable[];
}

export const term = (factor: Term['factor'], coefficient = 1): Term => ({ coefficient, factor });
export const constant = (coefficient: number): Term => ({ coefficient });

export const isVariable = (factor: Term['factor']): factor is Variable =>
  factor !== undefined && !Array.isArray(factor);

/** Whether a row's left side is at least its right. The others are equations. */
export const isInequality = ({ kind }: Constraint) =>
  ['cut', 'outflow', 'target', 'finalValue'].includes(kind);

export const onBranch = <T>(values: T[], branch: number) => values[branch] ?? values[0];

export function evaluate(terms: Term[], branch: number): number {
  return terms.reduce((total, { coefficient, factor = [1] }) => {
    const values = Array.isArray(factor) ? factor : factor.values;
    return total + coefficient * onBranch(values, branch);
  }, 0);
}

/** An item's id, unless it is the only one and so needs none. */
export function nameIn(items: { id: string }[] = [], index: number): string | undefined {
  return items.length > 1 ? items[index].id : undefined;
}
