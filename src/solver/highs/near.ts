// Among whole numbers in the billions HiGHS fails, or never returns. A far limit, such as a big M leaves behind, leads
// it there. But the best whole numbers lie near the best fractions, so it searches from those, without what is far.
import { finestOf, type LinearModel, modelTotalOf, type Row, withKnown, withoutWholes } from "../../problem";
import { type Highs, run, type RunOptions } from "./engine";
import { planFrom, search, type Searched } from "./search";

const FAR = 1e8;

/** No limit beyond this is reached, unless some amount goes far. */
function farOf({ variables }: LinearModel, row: Row): number {
  return row.variables.reduce(
    (sum, k, term) => sum + Math.abs(row.coefficients[term]) * Math.min(FAR, variables[k].most - variables[k].least),
    0,
  );
}

function within<Limited extends Pick<Row, "least" | "most">>(limited: Limited, far: number): Limited {
  const { least, most } = limited;
  return { ...limited, least: least < -far ? -Infinity : least, most: most > far ? Infinity : most };
}

/** The model in steps from the centre, without the limits that are far from it. */
function around(model: LinearModel, centre: number[]): LinearModel {
  return {
    ...model,
    fixedCost: modelTotalOf(model, centre),
    variables: model.variables.map((variable, k) =>
      within({ ...variable, least: variable.least - centre[k], most: variable.most - centre[k] }, FAR),
    ),
    rows: model.rows.map((row) => {
      const { least, most } = withKnown(row, (variable) => centre[variable]);
      return within({ variables: row.variables, coefficients: row.coefficients, least, most }, farOf(model, row));
    }),
  };
}

function hasFarLimit(model: LinearModel): boolean {
  return model.rows.some((row) => {
    const far = Math.max(FAR * finestOf(row), farOf(model, row));
    return (
      row.variables.length > 0 && [row.least, row.most].some((limit) => Number.isFinite(limit) && Math.abs(limit) > far)
    );
  });
}

/** It fails if the plan breaks a limit that was left out. */
function fromFractions(highs: Highs, model: LinearModel, options: RunOptions): Searched {
  const { deadline, onReached } = options;
  const fractions = run(highs, withoutWholes(model), { deadline });
  if (fractions.status !== "optimal" || !fractions.amounts) return { status: fractions.status, bound: fractions.bound };
  const centre = fractions.amounts.map(Math.round);
  const amountsAt = (steps: number[]): number[] => steps.map((step, k) => centre[k] + step);
  const near = search(highs, around(model, centre), {
    ...options,
    start: undefined,
    onReached: onReached && (({ amounts, bound }) => onReached({ amounts: amounts && amountsAt(amounts), bound })),
  });
  const plan = near.plan && planFrom(model, amountsAt(near.plan.amounts), near.bound);
  return near.plan && !plan ? { status: "failed", bound: near.bound } : { ...near, plan };
}

export function searchNear(highs: Highs, model: LinearModel, options: RunOptions): Searched {
  const wholes = model.variables.filter(({ whole }) => whole);
  if (wholes.length === 0 || !hasFarLimit(model)) return search(highs, model, options);
  if (wholes.some(({ least, most }) => most - least > FAR)) return fromFractions(highs, model, options);
  const plain = search(highs, model, options);
  const near = plain.status === "failed" ? fromFractions(highs, model, options) : plain;
  return near.plan || !plain.plan ? near : plain;
}
