// IF, INDEX and their kin: each case has a switch, and counts while that is on.
import { minus, weighted } from "../sums";
import { switched } from "./product";
import { NoRewriting, type Rewriting } from "./rewriter";

/** An error value is ruled out where it would surely spoil the plan. Elsewhere it does not count, so any value will do. */
export const picked: Rewriting = (rewriter, [index, ...cases], { least, isSure }) => {
  const range = rewriter.rangeOf(index);
  const places = [...cases.keys()].filter(
    (place) => place > range.least - 0.5 && place < range.most + 0.5 && !(isSure && Number.isNaN(cases[place])),
  );
  const values = places.map((place) => (Number.isNaN(cases[place]) ? least : cases[place]));
  if (values.length === 0 || values.includes(-Infinity)) throw new NoRewriting();
  if (cases.length === 2 && places.length === 2)
    return weighted([values[0], switched(rewriter, index, minus(values[1], values[0]))]);
  const switches = places.length === 1 ? [1] : rewriter.addChoice(places.length);
  rewriter.equate(weighted(switches, places), index);
  return places.length === 1 ? values[0] : weighted(switches.map((isOn, k) => switched(rewriter, isOn, values[k])));
};
