import { sheetNamed, type Snapshot } from "../../workbook";
import { Follower } from "../formulas";
import { resultsAmong, signedConstraints } from "./drawn";
import type { Constraint, Model } from "./model";
import { formulaCellsOf } from "./planCells";

/** The constraints that a sheet draws on a model's plan cells, whatever Solver has been told. */
export function drawnConstraintsOf(snapshot: Snapshot, { plan }: Model): Constraint[] {
  const sheet = sheetNamed(snapshot, plan[0].sheet);
  const follower = new Follower(snapshot, plan);
  const isList = plan.every(({ column }) => column === plan[0].column);
  const cells = [...(sheet ? formulaCellsOf(sheet) : []), ...(isList ? plan : [])];
  return signedConstraints(snapshot, follower, resultsAmong(follower, cells));
}
