// Each rule from the columns that planners have. The totals are worked out beside the sheets.
import { BASE, solved } from "../support/sheetTexts";

const lanes = (header, ...entries) => ({
  Lanes: BASE.Lanes.split(";")
    .map((row, k) => `${row},${k === 0 ? header : entries[k - 1]}`)
    .join(";"),
});
const WEEKS = { Customers: "Customer,Week,Demand;North,1,0;North,2,25;South,1,0;South,2,25" };
const CARRIERS = lanes("Carrier", "Redline", "Kestrel", "Kestrel", "Redline");
const CO2 = lanes("CO2 per unit (kg)", 10, 10, 2, 2);
const ONE_LANE = { Plants: "Plant,Supply;Mill,200", Customers: "Customer,Demand;North,60" };
const RAIL = "From,To,Cost per wagon;Gary,Chicago,100;Toledo,Chicago,500";
const BREAKS = "From,To,From quantity,To quantity,Cost;Mill,North,0,49,5";
const BIKES = {
  Lanes: "From,To,Product,Cost;Forge,Works,Wheel,1;Works,North,Bike,5",
  Plants: "Plant,Product,Supply,Production cost;Forge,Wheel,100,;Works,Bike,,3",
  Customers: "Customer,Product,Demand;North,Bike,10",
};

test.each([
  ["a lead time that is too long", { ...lanes("Lead time (days)", 12, 1, 1, 1), ...WEEKS }, 25 * 5 + 25 * 3],
  [
    "opening stock, which pays no production cost",
    { ...WEEKS, Plants: "Plant,Supply,Opening stock,Production cost;Mill,60,25,10;Port,60,0,10" },
    25 * 4 + 25 * 13,
  ],
  [
    "safety stock, held in both weeks",
    { ...WEEKS, Plants: "Plant,Supply,Safety stock,Holding cost;Mill,60,10,1;Port,60,0,1" },
    175 + 2 * 10,
  ],
  [
    "a customer's longest distance",
    {
      ...lanes("Distance (km)", 500, 90, 90, 90),
      Customers: "Customer,Demand,Max distance (km);North,25,100;South,25,",
    },
    25 * 5 + 25 * 3,
  ],
  ["a carrier's most", { ...CARRIERS, Carriers: "Carrier,Max volume;Redline,40;Kestrel," }, 175 + 10],
  ["a carrier's least", { ...CARRIERS, Carriers: "Carrier,Min volume;Redline,;Kestrel,30" }, 175 + 25 + 5 * 3],
  ["a carrier's share", { ...CARRIERS, Carriers: "Carrier,Max share;Redline,60%;Kestrel," }, 175 + 20],
  ["a cap in tonnes on kilograms", { ...CO2, Terms: "CO2 cap (t),0.22" }, 175 + (300 - 220) / 8],
  [
    "a cap in kilograms on tonnes",
    { ...lanes("tCO2e/pallet", 0.01, 0.01, 0.002, 0.002), Terms: "CO2 cap (kg),220" },
    185,
  ],
  ["a price on CO2", { ...CO2, Terms: "CO2 price per t,500" }, 25 * 6 + 25 * 4],
  ["breaks in rows", { ...ONE_LANE, Lanes: `${BREAKS};Mill,North,50,,4` }, 60 * 4],
  ["breaks in columns", { ...ONE_LANE, Lanes: "From,To,0-49,50-99,100+;Mill,North,5,4,3" }, 60 * 4],
  ["a minimum charge", lanes("Minimum charge", 120, 0, 0, 0), 120 + 75],
  ["a surcharge", lanes("Fuel surcharge %", 10, 0, 0, 20), 110 + 90],
  [
    "part loads beside trucks",
    { ...ONE_LANE, Lanes: "From,To,LTL rate per unit,Cost per truck,Truck capacity;Mill,North,6,100,26" },
    2 * 100 + 8 * 6,
  ],
  [
    "sizes in rows",
    {
      Plants: "Plant,Size,Capacity,Opening cost;Mill,Small,30,10;Mill,Large,60,30;Port,Small,30,900;Port,Large,60,990",
    },
    30 + 25 * 4 + 25 * 6,
  ],
  ["a bill of materials", { ...BIKES, Recipe: "Product,Component,Quantity;Bike,Wheel,2" }, 20 * 1 + 10 * (3 + 5)],
  [
    "a substitute",
    {
      Lanes: "From,To,Cost;Mill,North,4",
      Plants: "Plant,Product,Supply;Mill,Plain,6;Mill,Fine,20",
      Customers: "Customer,Product,Demand;North,Plain,10",
      Substitutes: "Ordered,Accepted,Cost;Plain,Fine,2",
    },
    10 * 4 + 4 * 2,
  ],
  [
    "a route that goes both ways",
    { ...ONE_LANE, Lanes: "From,To,Cost,Direction;North,Mill,2,Both;Mill,North,9,One way" },
    60 * 2,
  ],
  [
    "wagons that are out of service",
    {
      Lanes: RAIL,
      Plants: "Wagon no,Station,Condition;1001,Gary,Bad order;1002,Gary,Under repair;1003,Toledo,OK",
      Customers: "Order,Station,Wagons required;A1,Chicago,1",
    },
    500,
  ],
  [
    "an order for any owner's wagons",
    {
      Lanes: RAIL,
      Plants: "Yard,Owner,Supply;Gary,North,5;Toledo,Volga,5",
      Customers: "Terminal,Owner,Required;Chicago,VOLGA,3;Chicago,any,2",
    },
    3 * 500 + 2 * 100,
  ],
  [
    "a wagon that is ready too late",
    {
      Lanes: "From,To,Cost per wagon,Travel days;Gary,Chicago,100,1;Toledo,Chicago,500,2",
      Plants: "Wagon no,Station,Available from;1001,Gary,2027-03-05;1002,Toledo,2027-03-03",
      Customers: "Order,Station,Wagons required,Due date;A1,Chicago,1,2027-03-05",
    },
    500,
  ],
])("%s", async (_, sheets, total) => {
  expect(await solved({ ...BASE, ...sheets })).toMatchObject({
    status: "optimal",
    total: expect.closeTo(total, 6),
    short: [],
  });
});

test.each([
  ["breaks that overlap", { ...ONE_LANE, Lanes: `${BREAKS};Mill,North,40,,4` }, /Lanes![CD][23]/],
  [
    "a product that needs itself",
    { ...BIKES, Recipe: "Product,Component,Quantity;Bike,Wheel,2;Wheel,Bike,1" },
    /Recipe!.[23]/,
  ],
  ["a share above 100%", { ...CARRIERS, Carriers: "Carrier,Max share;Redline,160%;Kestrel,50%" }, /Carriers!B2/],
  [
    "one wagon on two rows",
    {
      Lanes: RAIL,
      Plants: "Wagon no,Station;1001,Gary;1002,Gary;1003,Gary;1001,Toledo",
      Customers: "Order,Station,Wagons required;A1,Chicago,1",
    },
    /Plants!A5/,
  ],
])("%s is refused with its cell", async (_, sheets, cell) => {
  expect(await solved({ ...BASE, ...sheets })).toMatchObject({
    status: "invalid",
    message: expect.stringMatching(cell),
  });
});

test("the mapping says which size a column is for", async () => {
  const columns = {
    Plant: { role: "place" },
    a: { role: "capacity", size: "Small" },
    b: { role: "openingCost", size: "Small" },
    c: { role: "capacity", size: "Large" },
    d: { role: "openingCost", size: "Large" },
  };
  const Plants = "Plant,a,b,c,d;Mill,30,10,60,30;Port,30,900,60,990";
  const mapping = { tables: [{ sheet: "Plants", columns }] };
  expect((await solved({ ...BASE, Plants }, { mapping })).total).toBe(280);
});
