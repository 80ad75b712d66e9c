import { Candidates } from "./candidates";
import { Input } from "./input";
import { orderByKey, picked } from "./order";
import { Bytes, bytes, copied, Doubles, doubles, int, Ints, ints } from "./platform";
import { Simplex } from "./simplex";

/** Where a search ended. It holds nothing but arrays, so that it can be copied out of WebAssembly and back in. */
export class Basis {
  /** By listed arc. The ends are those that it was added with, whether or not it has been turned since. */
  tail: Ints = ints(0);
  head: Ints = ints(0);
  route: Ints = ints(0);
  turned: Bytes = bytes(0);
  /** By node, with the slack node and the root last. */
  parent: Ints = ints(0);
  arc: Ints = ints(0);
  potential: Doubles = doubles(0);
  floors: Doubles = doubles(0);
  /** The arcs of the routes that carry something, in the order of the routes, and what each carries. */
  loaded: Ints = ints(0);
  amounts: Doubles = doubles(0);
  /** The graph's own, by which a list's routes are known again. */
  first: Ints = ints(0);
  heads: Ints = ints(0);
}

export function basisFrom(input: Input, simplex: Simplex, candidates: Candidates): Basis {
  const arcs = simplex.arcs;
  const basis = new Basis();
  basis.tail = copied(arcs.tail, ints(arcs.count));
  basis.head = copied(arcs.head, ints(arcs.count));
  basis.route = copied(arcs.route, ints(arcs.count));
  basis.turned = copied(arcs.turned, bytes(arcs.count));
  basis.parent = simplex.tree.parent;
  basis.arc = simplex.tree.arc;
  basis.potential = simplex.potential;
  basis.floors = candidates.floors;
  basis.first = input.columns.first;
  basis.heads = input.columns.heads;

  const amounts = simplex.amounts();
  const loaded = ints(arcs.count);
  let count = 0;
  for (let arc = 0; arc < arcs.count; arc++) {
    if (amounts[arc] > 0 && arcs.route[arc] >= 0) loaded[count++] = arc;
    if (!arcs.turned[arc]) continue;
    basis.tail[arc] = arcs.head[arc];
    basis.head[arc] = arcs.tail[arc];
  }
  basis.loaded = byRoute(copied(loaded, ints(count)), arcs.route, input.columns.costs.length);
  basis.amounts = doubles(count);
  for (let load = 0; load < count; load++) basis.amounts[load] = amounts[basis.loaded[load]];
  return basis;
}

/** A radix sort, with two digits. */
function byRoute(arcs: Ints, route: Ints, routes: number): Ints {
  const radix = int(Math.sqrt(routes)) + 1;
  const digits = ints(arcs.length);
  for (let k = 0; k < arcs.length; k++) digits[k] = route[arcs[k]] % radix;
  arcs = picked(arcs, orderByKey(digits, radix));
  for (let k = 0; k < arcs.length; k++) digits[k] = int(route[arcs[k]] / radix);
  return picked(arcs, orderByKey(digits, radix));
}
