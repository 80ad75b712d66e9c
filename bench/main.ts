// Every wait beside its peer. Name parts to run only those.
import { cpus } from "node:os";
import { again } from "./again";
import { files } from "./files";
import { growth } from "./growth";
import { history } from "./history";
import { models } from "./models";
import { network } from "./network";
import { nonlinear } from "./nonlinear";
import { reading } from "./reading";
import { rules } from "./rules";
import { scenarios } from "./scenarios";
import { sites } from "./sites";
import { highs, lists, tables, variants } from "./solve";

const PARTS: Record<string, () => void | Promise<void>> = {
  tables,
  lists,
  variants,
  highs,
  again,
  scenarios,
  network,
  sites,
  rules,
  history,
  models,
  nonlinear,
  reading,
  growth,
  files,
};

async function main(): Promise<void> {
  const wanted = process.argv.slice(2);
  const unknown = wanted.find((name) => !(name in PARTS));
  if (unknown) throw new Error(`There is no part "${unknown}". The parts are: ${Object.keys(PARTS).join(", ")}.`);
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
  for (const [name, part] of Object.entries(PARTS)) if (wanted.length === 0 || wanted.includes(name)) await part();
}

void main();
