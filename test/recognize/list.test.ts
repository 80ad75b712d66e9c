import fc from "fast-check";
import { readProblem } from "../../src/analysis";
import { en } from "../../src/messages";
import { flowOf } from "../../src/network";
import { describeNotice } from "../../src/report";
import { solveFlow } from "../../src/solver";
import { answerOf, sheetOf, snapshotOf } from "../support/snapshots";

/** The best total, or what the user is told instead. */
function answer(snapshot, choices = {}) {
  const reading = readProblem(snapshot, { sheet: "Data", choices });
  if (reading.status !== "found") return describeNotice(reading.notice, en, "Data");
  return reading.problem.grid ? "a table" : solveFlow(flowOf(reading.problem)).total;
}
const rows = (text) =>
  text.split(";").map((line) => line.split(",").map((field) => (field === "" ? null : isNaN(+field) ? field : +field)));
const sheet = (blocks) => Object.fromEntries(Object.entries(blocks).map(([address, text]) => [address, rows(text)]));

// P sends 10 to X for 1 each; Q sends 5 to X for 3 and 15 to Y for 2.
const BODY = "P,X,1;P,Y,4;Q,X,3;Q,Y,2";
const ROUTES = `From,To,Cost;${BODY}`;
const SIGNED = "Node,Net;P,10;Q,20;X,-15;Y,-15";
const HUB = "From,To,Cost,Capacity;P,H,1,6;P,X,5,;H,X,1,";

test.each([
  ["a signed list", { A1: ROUTES, E1: SIGNED }, 55],
  ["a list that touches the routes", { A1: ROUTES, D1: SIGNED }, 55],
  ["a list that touches them on the left", { C1: ROUTES, A1: SIGNED }, 55],
  ["a list straight under the routes", { A1: `${ROUTES};Node,Supply;P,10;Q,20;X,-15;Y,-15` }, 55],
  ["two lists that touch", { A1: ROUTES, E1: "Plant,Supply,Store,Demand;P,10,X,15;Q,20,Y,15" }, 55],
  ["its headers again after a gap", { A1: "From,To,Cost;P,X,1;P,Y,4;;From,To,Cost;Q,X,3;Q,Y,2", E1: SIGNED }, 55],
  ["a total cost at its foot", { A1: `${ROUTES};Total cost,,55`, E1: SIGNED }, 55],
  [
    "headers in a language of its own",
    { A1: ROUTES, E1: "Tehdas,Tarjonta;P,10;Q,20", E6: "Kauppa,Kysyntä;X,15;Y,15" },
    55,
  ],
  ["demands typed below 0", { A1: ROUTES, E1: "Plant,Supply;P,10;Q,20", E6: "Shop,Demand;X,-15;Y,-15" }, 55],
  ["negative supplies", { A1: ROUTES, A8: "Node,Demand;P,-10;Q,-20;X,15;Y,15" }, 55],
  ["no headers", { A1: BODY, A7: "P,10;Q,20;X,15;Y,15" }, 55],
  ["two columns of amounts", { A1: ROUTES, F3: "Place,Supply,Demand;p ,10,;Q,20,;X,,15;y,,15" }, 55],
  ["lists that run across", { A1: ROUTES, A8: "Plant,P,Q;Supply,10,20", A11: "Shop,X,Y;Demand,15,15" }, 55],
  ["both ends in one cell", { A1: "Route,Cost;P - X,1;P → Y,4;Q-X,3;Q to Y,2", E1: SIGNED }, 55],
  ["groups and blank rows", { A1: "From,To,Cost;P,X,1;,Y,4;;Q,X,3;,Y,2", E1: SIGNED }, 55],
  ["columns in another order", { A1: "Cost,To,From;1,X,P;4,Y,P;3,X,Q;2,Y,Q", E1: SIGNED }, 55],
  ["amounts on the rows", { A1: "From,To,Cost,Capacity,Demand;P,X,1,10,15;P,Y,4,,15;Q,X,3,20,;Q,Y,2,20," }, 55],
  ["numbered places", { A1: "From,To,Cost;1,3,1;1,4,4;2,3,3;2,4,2", E1: "Node,Supply;1,10;2,20;3,-15;4,-15" }, 55],
  ["shared numbers", { A1: "From,To,Cost,Supply,Demand;1,1,1,10,15;1,2,4,10,15;2,1,3,20,15;2,2,2,20,15" }, 55],
  [
    "a row of units",
    { A1: "From,To,Cost,Supply,Demand;,,$,(t),-;P,X,1,10,15;P,Y,4,10,15;Q,X,3,20,15;Q,Y,2,20,15" },
    55,
  ],
  ["profits", { A1: `From,To,Profit;${BODY}`, E1: SIGNED }, 95],
  ["a minimum", { A1: "From,To,Cost,Min;P,X,1;P,Y,4,1;Q,X,3;Q,Y,2", F1: SIGNED }, 59],
  ["a hub", { A1: HUB, F1: "Node,Amount;P,10;X,10" }, 32],
  ["a Type column", { A1: HUB, F1: "Node,Type,Amount;P,Supply,10;H,Demand,2;X,Demand,8" }, 30],
])("a route list is solved with %s", (_, blocks, total) => expect(answer(snapshotOf(sheet(blocks)))).toBe(total));

test.each([
  ["a misspelt end", { A1: ROUTES.replace("Q,Y", "Q,Yy"), E1: SIGNED }, "“Yy” in B5"],
  ["a source on no route", { A1: ROUTES, E1: `${SIGNED};Z,5` }, "“Z” in E6 is on no route"],
  ["a misspelt customer", { A1: ROUTES, E1: SIGNED.replace("Y", "Z") }, "“Z” in E5 is on no route"],
  ["conflicting amounts", { A1: "From,To,Cost,Supply,Demand;P,X,1,10,5;P,Y,4,12,5" }, "D3 gives 12, but 10"],
  ["a missing end", { A1: ROUTES.replace("P,Y", "P,"), E1: SIGNED }, "B3 does not say"],
  ["a date", { A1: ROUTES.replace("4", "2024-03-01"), E1: SIGNED }, "C3 holds a date"],
  ["two prices", { A1: "From,To,Rate,Miles;P,X,1,5;P,Y,4,6;Q,X,3,7;Q,Y,2,8", F1: SIGNED }, "C2:C5 and D2:D5"],
  ["several goods", { A1: "From,To,Item,Cost;P,X,Tea,1;P,X,Jam,4;Q,Y,Tea,2", F1: SIGNED }, "“Item” (C2:C4) divides"],
  ["costs of production", { A1: ROUTES, E1: "Plant,Supply,Cost;P,10,3;Q,20,4", E6: "Shop,Demand;X,15;Y,15" }, "G2:G3"],
])("the user is told of %s", (_, blocks, words) => expect(answer(snapshotOf(sheet(blocks)))).toContain(words));

test("a hub's capacity limits what passes through it", async () => {
  const blocks = { A1: HUB, F1: "Node,Capacity;P,10;H,4", F6: "Node,Demand;X,10" };
  expect((await answerOf(snapshotOf(sheet(blocks)))).total).toBe(4 * 2 + 6 * 5);
});

test("amounts are found on another sheet, also for ranges that the user gives", () => {
  const snapshot = snapshotOf(sheet({ A1: ROUTES }), sheetOf(sheet({ B2: SIGNED }), "Places"));
  expect(answer(snapshot)).toBe(55);
  expect(answer(snapshot, { from: "A2:A5", to: "B2:B5", costs: "C2:C5", places: "Places!B3:C6" })).toBe(55);
});

test("the order of the columns and the place of the amounts do not change the total", () => {
  const orders = fc.shuffledSubarray([0, 1, 2], { minLength: 3 });
  const property = fc.property(
    orders,
    fc.constantFrom("A12", "G1", "H4", "C9"),
    fc.boolean(),
    (order, corner, across) => {
      const places = rows(SIGNED);
      const amounts = across ? [0, 1].map((k) => places.map((line) => line[k])) : places;
      expect(answer(snapshotOf({ B2: rows(ROUTES).map((line) => order.map((k) => line[k])), [corner]: amounts }))).toBe(
        55,
      );
    },
  );
  fc.assert(property, { seed: 4 });
});
