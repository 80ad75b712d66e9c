// Scenarios that change any fact or choice, each held against the sheets as the user would edit them.
import { baseOf, whatIf } from "../../src/analysis";
import { readChange, readSweep } from "../../src/cli/changes";
import { en } from "../../src/messages";
import { describeChange, sideBySide } from "../../src/report";
import { solved } from "../support/networks";

const SHEETS = {
  Lanes:
    "From,To,Cost,Capacity,Fixed cost;P,H,1,30,0;Q,H,2,30,0;R,Y,1,30,0;H,X,1,30,0;H,Y,2,30,4;P,X,6,30,0;Q,Y,7,30,0",
  Plants: "Plant,Supply,Opening cost,Production cost,Status;P,12,20,1,Candidate;Q,25,30,2,Candidate;R,15,9,1,Closed",
  Hubs: "Hub,Capacity;H,15",
  Customers: "Customer,Demand;X,10;Y,10",
};

async function tried(question, choices?) {
  const { found } = await solved(SHEETS, choices);
  const base = baseOf(found);
  const asked = question(base.names);
  const answer = await whatIf(base, asked);
  return { ...answer, notes: sideBySide({ found, question: asked, answer }, en).notes };
}
const changing =
  (...typed) =>
  (names) => ({ scenarios: [{ name: "", changes: typed.map((text) => readChange(text, names)) }] });

test.each([
  ["open R", "Open R", ["Plants", "Closed", "Open"]],
  ["openingCost P =1", "Opening cost of P set to 1", ["Plants", "P,12,20", "P,12,1"]],
  [
    "openingcost +100%",
    "Opening cost everywhere +100%",
    ["Plants", "20,1,Candidate;Q,25,30", "40,1,Candidate;Q,25,60"],
  ],
  ["capacity H +5", "Capacity of H +5", ["Hubs", "15", "20"]],
  ["capacity H > X =4", "Capacity of H → X set to 4", ["Lanes", "H,X,1,30", "H,X,1,4"]],
  ["unitCost Q +3", "Unit cost of Q +3", ["Plants", "30,2", "30,5"]],
  ["fixedCost H > Y =90", "Fixed cost of H → Y set to 90", ["Lanes", "30,4", "30,90"]],
  ["sites =1", "Sites to open: 1", undefined, { open: 1 }],
  ["singleSource =1", "One source for each destination: yes", undefined, { singleSource: true }],
])(
  "%s comes to what the edited sheet does",
  async (...[typed, words, [sheet, old, now] = ["Hubs", "", ""], choices]) => {
    const { base, scenarios } = await tried(changing(typed));
    const edited = await solved({ ...SHEETS, [sheet]: SHEETS[sheet].replace(old, now) }, choices);
    expect([scenarios[0].total, describeChange(scenarios[0].changes[0], en)]).toEqual([edited.total, words]);
    expect(edited.total).not.toBe(base.total);
  },
);

test("sweeping the number of sites gives a total for each number, and says which cannot be had", async () => {
  const { scenarios, notes } = await tried((names) => ({ sweep: readSweep("sites =1..3", names) }));
  const totals = await Promise.all([1, 2].map(async (open) => (await solved(SHEETS, { open })).total));
  expect(scenarios.map(({ total }) => total)).toEqual([...totals, undefined]);
  expect(notes).toEqual([expect.stringMatching(/^Exactly 3 sites cannot be open.*from 0 to 2/)]);
});

test("a closing that leaves too few sites to open says so", async () => {
  const { notes } = await tried(changing("close P"), { open: 2 });
  expect(notes).toEqual([expect.stringMatching(/^Exactly 2 sites cannot be open.*from 0 to 1/)]);
});

test.each([
  ["rate +10%", "noChoice"],
  ["quickest =1", "noTimes"],
  ["sites =1.5", "noChoice"],
  ["holdingCost P +1", "noFigure"],
  ["truckCost P > H =5", "flawed"],
])("%s does not fit", async (typed, why) => {
  expect((await tried(changing(typed))).scenarios[0]).toMatchObject({ status: "invalid", why });
});

test("a rate prices the distances first, whatever the order of the changes", async () => {
  const { found } = await solved(
    { Lanes: "From,To,Distance;P,X,10;P,Y,20", Plants: "Plant,Supply;P,20", Customers: SHEETS.Customers },
    { rate: 0.5 },
  );
  const base = baseOf(found);
  const { scenarios } = await whatIf(base, changing("price P > X =6", "rate =2", "rate =1")(base.names));
  expect(scenarios[0].total).toBe(10 * 6 + 10 * 20);
});
