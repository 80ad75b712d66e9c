import { negated, over, type SourcedNumber } from "../formulas";
import { type Constraint, MIRRORED } from "./model";

/** low ≤ Σ ±plan cell ≤ high: all the constraints that speak of one such sum. */
export interface Balance {
  signs: Map<number, number>;
  low?: SourcedNumber;
  high?: SourcedNumber;
  constraints: Constraint[];
}

export function isMixed({ signs }: Balance): boolean {
  return new Set(signs.values()).size > 1;
}

export function reversed({ signs, low, high, constraints }: Balance): Balance {
  const opposite = new Map([...signs].map(([variable, sign]) => [variable, -sign]));
  return { signs: opposite, low: high && negated(high), high: low && negated(low), constraints };
}

/** The constraints as balances, and those that weigh their cells differently and so are none. */
export function balancesOf(constraints: Constraint[]): { balances: Balance[]; weighted: Constraint[] } {
  const balances = new Map<string, Balance>();
  const weighted: Constraint[] = [];
  for (const constraint of constraints) {
    const terms = [...constraint.expression.terms].filter(([, { value }]) => value !== 0).sort(([a], [b]) => a - b);
    if (terms.length === 0) continue;
    const [[, unit]] = terms;
    if (terms.some(([, { value }]) => Math.abs(value) !== Math.abs(unit.value))) {
      weighted.push(constraint);
      continue;
    }
    const signs = terms.map(([variable, { value }]): [number, number] => [variable, value / unit.value]);
    const key = signs.map(([variable, sign]) => sign * (variable + 1)).join();
    const balance = balances.get(key) ?? { signs: new Map(signs), constraints: [] };
    balances.set(key, balance);
    balance.constraints.push(constraint);
    const { constant } = constraint.expression;
    const bound = unit.value === -1 ? constant : unit.value === 1 ? negated(constant) : over(negated(constant), unit);
    const relation = unit.value > 0 ? constraint.relation : MIRRORED[constraint.relation];
    if (relation !== "<=" && bound.value > (balance.low?.value ?? -Infinity)) balance.low = bound;
    if (relation !== ">=" && bound.value < (balance.high?.value ?? Infinity)) balance.high = bound;
  }
  return { balances: [...balances.values()], weighted };
}
