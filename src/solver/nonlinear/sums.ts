// Arithmetic on the parts of operations, and on rows.
import type { LinearModel, Part, Row, Sum } from "../../problem";

export function asSum(part: Part): Sum {
  return typeof part === "number" ? { constant: part, variables: [], coefficients: [] } : part;
}

export function only(variable: number): Sum {
  return { constant: 0, variables: [variable], coefficients: [1] };
}

/** Σ weight × part. */
export function weighted(parts: Part[], weights: number[] = []): Sum {
  const terms = new Map<number, number>();
  let constant = 0;
  parts.map(asSum).forEach((sum, place) => {
    const weight = weights[place] ?? 1;
    if (weight === 0) return;
    constant += weight * sum.constant;
    sum.variables.forEach((variable, term) =>
      terms.set(variable, (terms.get(variable) ?? 0) + weight * sum.coefficients[term]),
    );
  });
  for (const [variable, coefficient] of terms) if (coefficient === 0) terms.delete(variable);
  return { constant, variables: [...terms.keys()], coefficients: [...terms.values()] };
}

export function minus(a: Part, b: Part): Sum {
  return weighted([a, b], [1, -1]);
}

export function rowOf(part: Part, least: number, most: number): Row {
  const { constant, variables, coefficients } = asSum(part);
  return { variables, coefficients, least: least - constant, most: most - constant };
}

export function sumOfRow({ variables, coefficients }: Row): Sum {
  return { constant: 0, variables, coefficients };
}

/** The total, times the sign that makes less better. */
export function objectiveOf({ variables: all, fixedCost = 0, sense }: LinearModel): Sum {
  const sign = sense === "max" ? -1 : 1;
  const variables = [...all.keys()].filter((variable) => all[variable].cost !== 0);
  return {
    constant: sign * fixedCost,
    variables,
    coefficients: variables.map((variable) => sign * all[variable].cost),
  };
}

/** The model that makes `objective` least. */
export function withObjective<Model extends LinearModel>(model: Model, objective: Sum): Model {
  const variables = model.variables.map((variable) => ({ ...variable, cost: 0 }));
  objective.variables.forEach((variable, term) => (variables[variable].cost = objective.coefficients[term]));
  return { ...model, variables, sense: "min", fixedCost: objective.constant };
}
