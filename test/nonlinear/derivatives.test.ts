// Slopes and bends against finite differences, on random smooth formulas.
import { randomFrom } from "../../bench/random";
import { partAt, pointOf } from "../../src/problem";
import { asWritten, savedModel } from "../../src/recognize";
import { Derivatives } from "../../src/solver/nonlinear/derivatives";
import { objectiveOf } from "../../src/solver/nonlinear/sums";
import { modelOf } from "../support/nonlinear";

/** Each @ is another formula. All are defined everywhere, and have corners only by chance. */
const PATTERNS =
  `@*@ @+@ @/(2+@^2) SQRT(1+@^2) EXP(SIN(@)) LN(2+COS(@)) TAN(ATAN(@)/2) ASIN(SIN(@)/2) ACOS(COS(@)/2) @^3
  (1+@^2)^SIN(@) 2^COS(@) NORMSDIST(@) NORMSINV(0.5+SIN(@)/3) MAX(@,@) ABS(@) IF(@>0.3,@,@) MEDIAN(@,@,@) STDEV(@,@,1)
  ATAN2(@,@+0.1) PMT(SIN(@)/9,5,@)`.split(/\s+/);
const [CELLS, STEP] = [[0, 1, 2], 1e-6];

test.each(PATTERNS)("%s", (pattern) => {
  for (let seed = 1; seed <= 5; seed++) {
    const { whole } = randomFrom(seed + pattern.length);
    const filled = (text: string, depth: number): string =>
      text.replace(/@/g, () =>
        depth > 1
          ? `(A${whole(3)}*${whole(9) / 5}-A${whole(3)}/7)`
          : `(${filled(PATTERNS[whole(PATTERNS.length) - 1], depth + 1)})`,
      );
    const snapshot = modelOf({ B1: [[`=${filled(pattern, 1)}`]] }, { changing: "A1:A3" });
    const { problem } = asWritten(snapshot, savedModel(snapshot, "Data"));
    const objective = objectiveOf(problem);
    const derivatives = new Derivatives(problem, CELLS, [...problem.variables.keys()].slice(3));
    const amounts = CELLS.map(() => whole(1999) / 1009 - 1);
    const difference = (valuesAt: (point: number[]) => ArrayLike<number>, cell: number) => {
      const [low, high] = [-STEP, STEP].map((by) => valuesAt(pointOf(problem, amounts.with(cell, amounts[cell] + by))));
      return Array.from(high, (value, k) => (value - low[k]) / (2 * STEP));
    };
    const gradientAt = (point: number[]) => (derivatives.update(point), derivatives.gradientOf(objective));
    const near = (value: number) => expect.closeTo(value, 5 - Math.log10(1 + Math.abs(value)));
    const slopes = CELLS.flatMap((cell) => difference((point) => [partAt(objective, point)], cell));
    const bends = CELLS.flatMap((cell) => difference(gradientAt, cell));
    expect([...gradientAt(pointOf(problem, amounts))]).toEqual(slopes.map(near));
    expect(derivatives.hessianOf(objective).flatMap((line) => [...line])).toEqual(bends.map(near));
  }
});
