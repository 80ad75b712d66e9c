import { sketchAgain } from "./again";
import { ArcList } from "./arcs";
import { Basis } from "./basis";
import { Candidates } from "./candidates";
import { coarsen } from "./coarse";
import { greedySketch } from "./greedy";
import { Input } from "./input";
import { Doubles, doubles } from "./platform";
import { Simplex } from "./simplex";
import { blurredPlan } from "./sinkhorn";
import { addSlackArcs } from "./slack";
import { Sketch, startFrom } from "./start";

/** In a list, a route whose reduced cost is more than so many times the blur waits until it is wanted. */
const KEPT_BLURS: number = 30;

/** The search for the optimum, with prices and amounts scaled to whole numbers. */
export class Search {
  /** False once a cycle is found that lowers the cost without end. */
  isBounded: boolean = true;

  constructor(
    readonly input: Input,
    readonly candidates: Candidates,
    readonly simplex: Simplex,
  ) {}

  /** Finds the optimum of the short list, and says whether other routes were then worth adding to it. */
  round(): boolean {
    this.isBounded = this.simplex.optimize();
    return this.isBounded && this.candidates.addHelpful(this.simplex.potential) > 0;
  }
}

export function searchOf(input: Input, earlier: Basis | null): Search {
  const nodes = input.nodes + 1;
  const arcs = new ArcList(earlier ? earlier.route.length + nodes : 12 * nodes);
  const balances = addSlackArcs(input, arcs);
  const candidates = new Candidates(input, arcs);
  const sketch = earlier
    ? sketchAgain(earlier, input, arcs, candidates, balances)
    : sketchAfresh(input, arcs, candidates, balances);
  const longest = nodes * Math.round(input.priceCeiling * input.priceFactor) + 1;
  return new Search(input, candidates, new Simplex(arcs, startFrom(arcs, sketch, balances, longest)));
}

/** A good guess makes the first short list nearly the right one. */
function sketchAfresh(input: Input, arcs: ArcList, candidates: Candidates, balances: Doubles): Sketch {
  let guess: Doubles | null = null;
  const coarse = coarsen(input);
  if (coarse) {
    const search = searchOf(coarse.table(), null);
    while (search.round());
    guess = coarse.estimateFrom(search.simplex, candidates);
  }
  candidates.addFirst(guess);
  const levels = guess ? guess : doubles(balances.length);
  const plan = blurredPlan(arcs, balances, levels, input.dense);
  if (!plan) return greedySketch(arcs, balances, levels);
  if (!input.dense) candidates.keepBelow(KEPT_BLURS * plan.blur, plan.levels);
  return plan.sketch();
}
