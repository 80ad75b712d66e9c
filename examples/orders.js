// A year of made-up shipments to made-up customers, in real towns. Each customer has a usual warehouse, not always its nearest.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { loadSource } = require("../scripts/source");
const { kilometres } = loadSource("src/geography");
const { gazetteerOf } = loadSource("src/geography/gazetteer");
const { randomFrom } = loadSource("bench/random");

const TOWNS = {
  Germany:
    "Berlin,Hamburg,Munich,Köln,Stuttgart,Dortmund,Leipzig,Bremen,Dresden,Nuremberg,Kiel,Rostock,Erfurt,Kassel,Augsburg,Freiburg,Saarbrücken,Regensburg,Magdeburg,Mannheim",
  Netherlands: "Amsterdam,Rotterdam,Groningen,Eindhoven",
  Belgium: "Antwerp,Liège,Gent",
  Austria: "Linz,Salzburg,Innsbruck,Graz,Vienna",
  France: "Strasbourg,Metz,Lille",
  Poland: "Poznań,Szczecin,Wrocław",
};
const TRADES = ["Garden Centre", "Builders' Merchants", "Wholesale", "Farm Supplies"];
const WAREHOUSES = [
  ["North warehouse", "Hannover", "Germany", 4000],
  ["West warehouse", "Duisburg", "Germany", 4000],
  ["Central warehouse", "Würzburg", "Germany", 4500],
];
const FIRST_DAY = 46_023;

const gazetteer = gazetteerOf({ towns: readFileSync(join(__dirname, "../dist/addin/gazetteer/towns.bin")) });
const pointOf = ([, town, country]) => gazetteer.find(`${town}, ${country}`).towns[0].point;
const { real, whole } = randomFrom(7);

const customers = Object.entries(TOWNS)
  .flatMap(([country, towns]) => towns.split(",").map((town) => [town, country]))
  .map(([town, country], k) => [`${town} ${TRADES[k % TRADES.length]}`, town, country]);
const ways = customers.map((customer) => {
  const all = WAREHOUSES.map((site) => ({ site: site[0], km: kilometres(pointOf(site), pointOf(customer)) }));
  return all.sort((a, b) => a.km - b.km)[Number(real() < 0.35)];
});
const lines = Array.from({ length: 900 }, (_, k) => {
  const [customer, luck] = [whole(customers.length) - 1, real()];
  const { site, km } = ways[customer];
  const pallets = luck < 0.02 ? -whole(3) : whole(18);
  const money = (amount) => Math.round(100 * amount) / 100;
  return [
    `SO-${20_001 + k}`,
    FIRST_DAY + Math.floor((365 * k) / 900),
    site,
    customers[customer][0],
    pallets,
    money(pallets * (380 + 90 * real())),
    money(Math.max(0, pallets) * (9 + 0.11 * km) * (0.8 + 0.4 * real())),
    luck > 0.95 ? "Cancelled" : "Delivered",
  ];
});

function list(name, headers, rows, widths, formats = {}) {
  const blocks = headers.flatMap((header, column) => {
    const isName = typeof rows[0][column] === "string";
    const cells = rows.map((row) => [row[column]]);
    return [
      { row: 0, column, cells: [[header]], style: isName ? "rowLabel" : "columnLabel" },
      { row: 1, column, cells, style: isName ? "name" : "number", format: formats[column] },
    ];
  });
  return { name, blocks, columnWidths: { ...widths }, rowHeights: {} };
}

const orders = [
  list(
    "Orders",
    ["Order no", "Date", "Warehouse", "Customer", "Pallets", "Net value EUR", "Freight EUR", "Status"],
    lines,
    [11, 12, 19, 32, 9, 15, 13, 11],
    { 1: "yyyy-mm-dd", 5: "#,##0.00", 6: "#,##0.00" },
  ),
  list("Customers", ["Customer", "Town", "Country"], customers, [32, 14, 14]),
  list("Warehouses", ["Warehouse", "Town", "Country", "Capacity (pallets per year)"], WAREHOUSES, [19, 14, 14, 26]),
];

module.exports = { orders };
