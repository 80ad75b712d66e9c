import fc from "fast-check";
import { answerTo, readProblem } from "../../src/analysis";
import { en } from "../../src/messages";
import { networkOf } from "../../src/network";
import { routeColumnsOf, type Shipment } from "../../src/problem";
import { flowPicture, sheetPicture, type Solution } from "../../src/report";
import type { Value } from "../../src/workbook";
import { sheetOf } from "../support/reports";

const WIDE = { width: 640, height: 400 };
const NARROW = { width: 288, height: 1900 };

function planOf(names: string[], shipments: Shipment[]) {
  const routes = routeColumnsOf(shipments.map(({ from, to }) => ({ from, to, cost: 1 })));
  const found = {
    status: "found",
    names,
    problem: networkOf({ places: names.map(() => ({})), ...routes, sense: "min" }),
  };
  return { found, plan: { shipments, short: [], open: [] } } as unknown as Solution;
}

async function solved(sheets: Record<string, Value[][]>, choices = {}) {
  const snapshot = { sheets: Object.entries(sheets).map(([name, rows]) => sheetOf(rows, name)), names: [] };
  const reading = readProblem(snapshot, { sheet: snapshot.sheets[0].name, choices });
  if ("notice" in reading) throw new Error(reading.notice.kind);
  const { found, result } = await answerTo(reading);
  return { found, plan: result } as Solution;
}

const labelsIn = (svg: string) =>
  [...svg.matchAll(/<text x="(.*?)" y="(.*?)".*?>(.*?)</g)].map(([, x, y, text]) => ({ x: +x, y: +y, text }));
const textsIn = (svg: string) => labelsIn(svg).map(({ text }) => text);

/** Where the dot of a destination is. */
function dotOf(svg: string, name: string) {
  const [, x, y] = new RegExp(`<circle cx="([^"]*)" cy="([^"]*)"[^>]*><title>${name}<`).exec(svg)!;
  return { x: +x, y: +y };
}

type Place = [name: string, first: Value, second: Value];

/** A list of routes from one depot, with two columns of coordinates beside the places. */
async function mapOf([depot, ...shops]: Place[], headers = ["Latitude", "Longitude"]) {
  const solution = await solved({
    Lanes: [["From", "To", "Cost"], ...shops.map(([shop], k) => [depot[0], shop, k + 1])],
    Depots: [
      ["Depot", ...headers, "Supply"],
      [...depot, 10 * shops.length],
    ],
    Shops: [["Shop", ...headers, "Demand"], ...shops.map((shop) => [...shop, 10])],
  });
  return flowPicture(solution, en, WIDE);
}

const ENGLAND: Place[] = [
  ["Leeds", 53.8, -1.55],
  ["Bath", 51.38, -2.36],
  ["Dover", 51.13, 1.31],
  ["York", 53.96, -1.08],
];

describe("bands", () => {
  test("of many places the smaller are drawn together, and no amount is lost", async () => {
    const flows = Array.from({ length: 300 }, (_, k) => ({ from: k % 3, to: k + 3, amount: k + 1 }));
    const names = ["Leeds", "Hull", "York", ...flows.map(({ to }) => `Shop ${to}`)];
    const { svg, height } = await flowPicture(planOf(names, flows), en, WIDE);
    const drawn = [...svg.matchAll(/: ([\d,]+)<\/title>/g)].map(([, amount]) => Number(amount.replace(",", "")));
    expect(drawn.reduce((a, b) => a + b)).toBe((300 * 301) / 2);
    expect(textsIn(svg)).toEqual(expect.arrayContaining(["Shop 302 (300)", en.picture.grouped]));
    expect(height).toBeLessThan(WIDE.height + 40);
  });

  test("in any network, circles included, every place has a label on a line of its own", () => {
    const flow = fc.record({ from: fc.nat(11), to: fc.nat(11), amount: fc.integer({ min: 1, max: 1e6 }) });
    const plans = fc.array(
      flow.filter(({ from, to }) => from !== to),
      { minLength: 1, maxLength: 30 },
    );
    const property = fc.asyncProperty(plans, async (flows) => {
      const { svg, height } = await flowPicture(planOf([..."ABCDEFGHIJKL"], flows), en, NARROW);
      const labels = labelsIn(svg);
      expect(svg).not.toMatch(/NaN|Infinity|undefined/);
      expect(labels.filter(({ text }) => /^[A-L]/.test(text))).toHaveLength(
        new Set(flows.flatMap(({ from, to }) => [from, to])).size,
      );
      for (const label of labels) {
        expect(label.y).toBeLessThan(height);
        expect(labels.filter(({ x, y }) => x === label.x && Math.abs(y - label.y) < 12.5)).toHaveLength(1);
      }
    });
    return fc.assert(property, { seed: 6 });
  });

  test("a route's products are one band", async () => {
    const solution = await solved({
      Lanes: [
        ["From", "To", "Cost"],
        ["Mill", "York", 1],
        ["Mill", "Bath", 2],
      ],
      Plants: [
        ["Plant", "Supply"],
        ["Mill", 100],
      ],
      Shops: [
        ["Customer", "Product", "Demand"],
        ["York", "Flour", 10],
        ["York", "Bran", 5],
        ["Bath", "Flour", 7],
      ],
    });
    const { description } = await flowPicture(solution, en, WIDE);
    expect(description).toBe("A picture of 2 flows, with widths by amount. The largest is 15 from Mill to York.");
  });
});

describe("a map", () => {
  test("has north at the top, outlines and a scale", async () => {
    const { svg, description } = await mapOf(ENGLAND);
    expect(description).toMatch(/^A map of 3 flows/);
    expect(dotOf(svg, "York").y).toBeLessThan(dotOf(svg, "Bath").y);
    expect(dotOf(svg, "Dover").x).toBeGreaterThan(dotOf(svg, "Bath").x);
    expect(textsIn(svg)).toEqual(expect.arrayContaining(["Leeds", "Dover", "100 km", en.picture.credit]));
  });

  test("is the same with longitude first, and with coordinates typed as text", async () => {
    const typed = ENGLAND.map(([name, north, east]): Place => [name, `${east}°`, String(north).replace(".", ",")]);
    expect((await mapOf(typed, ["Lng", "Lat"])).svg).toBe((await mapOf(ENGLAND)).svg);
  });

  test("keeps neighbours across the date line together", async () => {
    const { svg } = await mapOf([
      ["Auckland", -36.8, 174.7],
      ["Suva", -18.1, 178.4],
      ["Apia", -13.8, -171.8],
      ["Sydney", -33.9, 151.2],
    ]);
    const [sydney, suva, apia] = ["Sydney", "Suva", "Apia"].map((name) => dotOf(svg, name).x);
    expect((apia - suva) / (suva - sydney)).toBeCloseTo(9.8 / 27.2, 2);
  });

  test("of the world sends a flow the short way round, out by one edge and in by the other", async () => {
    const { svg } = await mapOf([
      ["Shenzhen", 22.5, 114],
      ["Seattle", 47.6, -122.3],
      ["Lisbon", 38.7, -9.1],
      ["Santos", -24, -46],
    ]);
    const strokes = [...svg.matchAll(/ d="([^"]*Q[^"]*)"/g)].map(([, path]) => path.split("M").length - 1);
    expect(strokes.sort()).toEqual([1, 1, 2]);
  });

  test("of one town has a scale and no outlines", async () => {
    const { svg } = await mapOf([
      ["Strand", 51.5, -0.12],
      ["Soho", 51.513, -0.136],
      ["Bank", 51.513, -0.089],
    ]);
    expect(textsIn(svg)).toContain("0.5 km");
    expect(textsIn(svg)).not.toContain(en.picture.credit);
  });

  test("of X and Y has one scale for both, and neither kilometres nor outlines", async () => {
    const { svg } = await mapOf(
      [
        ["Dock", 0, 0],
        ["Near", 1000, 500],
        ["Far", 5000, 2500],
      ],
      ["X", "Y"],
    );
    const near = dotOf(svg, "Near");
    const far = dotOf(svg, "Far");
    expect((far.x - near.x) / (near.y - far.y)).toBeCloseTo(2, 2);
    expect(textsIn(svg).sort()).toEqual(["Destination", "Dock", "Far", "Near", "Source"]);
  });

  test("names a place that has no coordinates, and gives way to bands when many have none or all have the same", async () => {
    const more: Place[] = [
      ["Hull", 53.7, -0.3],
      ["Ely", undefined, undefined],
    ];
    expect(textsIn((await mapOf([...ENGLAND, ...more])).svg)).toContain(en.picture.unplaced({ names: ["Ely"] }));
    expect((await mapOf([...ENGLAND.slice(0, 2), more[1]])).description).toMatch(/^A picture/);
    expect((await mapOf(ENGLAND.map(([name]) => [name, 50, 0]))).description).toMatch(/^A picture/);
  });

  test("of a thousand customers marks them all, and names the sites, open or closed", async () => {
    const customers = Array.from({ length: 1000 }, (_, k) => [
      `Shop ${k}`,
      45 + (k % 40) / 5,
      Math.floor(k / 40) / 2,
      1,
    ]);
    const Plants = [
      ["Plant", "Latitude", "Longitude", "Supply", "Opening cost"],
      ["Lyon", 45.8, 4.8, 2000, 1],
      ["Oslo", 59.9, 10.8, 2000, 1e6],
    ];
    const solution = await solved(
      { Plants, Shops: [["Customer", "Latitude", "Longitude", "Demand"], ...customers] },
      { rate: 1 },
    );
    const { svg } = await flowPicture(solution, en, WIDE);
    expect(svg.match(/<title>Shop/g)).toHaveLength(1000);
    expect(textsIn(svg)).toEqual(expect.arrayContaining(["Lyon", "Oslo", en.picture.marks.closed]));
    expect(textsIn(svg).join()).not.toContain("Shop");
  });

  test("is not drawn from the prices to places called X and Y", async () => {
    const { found } = await solved({
      Rates: [
        [undefined, "X", "Y", "Supply"],
        ["Mill", 4, 6, 10],
        ["Farm", 5, 3, 10],
        ["Demand", 10, 10],
      ],
    });
    expect(found.coordinates).toBeUndefined();
  });
});

test("names stay text, in bands and on a map", async () => {
  const names = ['<b a="1">', "A&B\u0000", "</svg><i>"];
  const bands = await flowPicture(
    planOf(
      names,
      [1, 2].map((to) => ({ from: 0, to, amount: 1 })),
    ),
    en,
    WIDE,
  );
  const map = await mapOf(names.map((name, k) => [name, 50 + k, k]));
  expect(map.description).toMatch(/^A map/);
  for (const { svg } of [bands, map]) {
    expect(svg).toContain("&lt;b a=&quot;1&quot;&gt;");
    expect(svg).toContain("A&amp;B");
    expect(svg).not.toMatch(/<b |<i>|a="1"|&(?!\w+;)|\p{Cc}/u);
  }
});

test("a picture that cannot be made is left out", async () => {
  const plan = planOf(["Mill", "York"], [{ from: 0, to: 1, amount: 1 }]);
  expect(await sheetPicture(plan, en, () => Promise.reject(new Error("NoCanvas")))).toBeUndefined();
});
