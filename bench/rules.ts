// Two networks with planners' rules, each in a process of its own: wagons from their files, and sites with a promise of service.
import { optimizeNetwork } from "../src";
import { asCsv, runSolve, type Sheets, withFiles } from "./command";
import { runNode } from "./process";
import { randomFrom } from "./random";
import { networkOf, siteProblemOf } from "./siteProblems";
import { median, printTable } from "./timing";

const SEEDS = [301, 302, 303];
const WAGONS = { wagons: 20_000, types: 5, owners: 3, stations: 500, days: 14 };
const SERVICE = { sites: 50, customers: 1000, room: 3, share: 0.9, seconds: 20 };
/** The promise is a few sites dearer within the first of these distances, and takes twice as many within the second. */
const REACHES = [18, 14];

interface Outcome {
  claim: string;
  gap: number;
  ms: number;
  megabytes: number;
}

/** Each station is joined to its three nearest earlier ones. The orders ask for four in five of the wagons, in the second week. */
function wagonFiles(seed: number): Sheets {
  const { wagons, types, owners, stations, days } = WAGONS;
  const { real, whole } = randomFrom(seed);
  const points = Array.from({ length: stations }, () => [3000 * real(), 1500 * real()]);
  const sections = points.flatMap(([x, y], to) =>
    points
      .slice(0, to)
      .map(([u, v], from) => ({ from, km: Math.round(Math.hypot(x - u, y - v)) + 1 }))
      .sort((a, b) => a.km - b.km)
      .slice(0, 3)
      .map(({ from, km }) => [`Station ${from}`, `Station ${to}`, km, Math.ceil(km / 600), "Both"]),
  );
  const kind = (): string[] => [`Station ${whole(stations) - 1}`, `Type ${whole(types)}`, `Owner ${whole(owners)}`];
  const date = (day: number): string => `2027-03-${String(day).padStart(2, "0")}`;
  return {
    wagons: [
      ["Wagon no", "Station", "Wagon type", "Owner", "Available from"],
      ...Array.from({ length: wagons }, (_, k) => [52_000_000 + k, ...kind(), date(whole(days / 2))]),
    ],
    orders: [
      ["Order", "Station", "Wagon type", "Owner", "Wagons required", "Due date"],
      ...Array.from({ length: wagons / 10 }, (_, k) => [
        `R-${k}`,
        ...kind(),
        whole(15),
        date(days / 2 + whole(days / 2)),
      ]),
    ],
    sections: [["From", "To", "Cost per wagon", "Travel days", "Direction"], ...sections],
  };
}

function solveWagons(seed: number): Outcome {
  const { output, ...measured } = withFiles(asCsv(wagonFiles(seed)), (paths) => runSolve([...paths, "--json"]));
  const { status, proven } = JSON.parse(output);
  return { claim: proven ? "proven optimal" : status, gap: 0, ...measured };
}

/** Prices are drawn apart from the distances, so that the promise has a cost. */
async function solveService(seed: number, within: number): Promise<void> {
  const { real } = randomFrom(seed);
  const { places, routes } = networkOf(siteProblemOf(SERVICE, seed));
  const plan = await optimizeNetwork(
    {
      places,
      routes: routes.map(({ cost = 0, ...ends }) => ({
        ...ends,
        distance: cost,
        cost: Math.round(cost * (70 + 60 * real())) / 100,
      })),
      limits: [{ within, atLeast: SERVICE.share, share: true }],
    },
    { timeLimit: SERVICE.seconds },
  );
  const gap = "total" in plan ? 100 * (1 - (plan.status === "optimal" ? 1 : (plan.bound ?? 0) / plan.total)) : 100;
  console.log(JSON.stringify({ claim: plan.status, gap }));
}

export function rules(): void {
  const trials: Record<string, (seed: number) => Outcome> = {
    "20,000 wagons, from their files": solveWagons,
    ...Object.fromEntries(
      REACHES.map((within) => [
        `50×1,000, 90% within ${within}`,
        (seed: number) => {
          const { output, ...measured } = runNode([__filename, String(seed), String(within)]);
          return { ...JSON.parse(output), ...measured };
        },
      ]),
    ),
  };
  const rows = Object.entries(trials).map(([name, solve]) => {
    const runs = SEEDS.map(solve);
    const shown = (figureOf: (run: Outcome) => number, decimals: number): string =>
      median(runs.map(figureOf)).toFixed(decimals);
    return [
      name,
      runs.map(({ claim }) => claim).join(", "),
      shown(({ gap }) => gap, 2),
      shown(({ ms }) => ms / 1000, 1),
      shown(({ megabytes }) => megabytes, 0),
    ];
  });
  printTable("Rules: medians of three seeds", ["Network", "Claims", "Gap, %", "Seconds", "MB"], rows);
}

if (require.main === module) void solveService(Number(process.argv[2]), Number(process.argv[3]));
