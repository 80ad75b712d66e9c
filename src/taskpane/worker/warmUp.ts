import { gridOf } from "../../problem";
import { solveFlow } from "../../solver";

const SIZES = [40, 120, 250];

/** Solves a few made-up problems, so that the engine has compiled the solver before a large one arrives. */
export function warmUp(): void {
  for (const size of SIZES) {
    const amounts = Array.from({ length: size }, (_, place) => 1 + ((place * 37) % 100));
    const costs = Float64Array.from({ length: size * size }, (_, route) => 1 + ((route * route) % 997));
    solveFlow({ ...gridOf(amounts, [...amounts].reverse()), costs, sense: "min" });
  }
}
