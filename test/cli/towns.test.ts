// Places by the names of their towns.
import { saved, solvedFiles } from "../support/commandLine";

const Plants = "Plant,Latitude,Longitude,Supply;Mill,50,0,100";
const solved = (Customers, ...options) => solvedFiles({ Plants, Customers }, "--rate", "1", ...options);

test.each([
  ["Town,Country", "KOLN,Deutschland", 50.9, 7],
  ["Town,Country", "Duesseldorf,DE", 51.2, 6.8],
  ["Town,Country", "sao paulo,Brasil", -23.5, -46.6],
  ["Town,Country", "Lodz,Польша", 51.8, 19.5],
  ["City,Country", "Leeds,UK", 53.8, -1.5],
  ["City,State", "Saint Louis,MO", 38.6, -90.2],
  ["City,State,Country", "New York,New York,USA", 40.7, -74],
  ["City", '"Salem, OR"', 44.9, -123],
  ["Town,Country", "München,Germany", 48.1, 11.6],
  ["Город,Страна", "Тверь,Россия", 56.9, 35.9],
  ["Cidade,UF", "Campinas,SP", -22.9, -47.1],
  ["Location", '"Chicago, IL"', 41.85, -87.65],
  ["ZIP", "2108", 42.4, -71.1],
  ["City,Postcode,Country", "Berlin,10115,Germany", 52.5, 13.4],
])("%s: %s is found", async (headers, address, latitude, longitude) => {
  const { towns } = await solved(`Customer,${headers},Demand;Shop,${address},1`);
  expect(towns).toMatchObject([{ latitude: expect.closeTo(latitude, 0.7), longitude: expect.closeTo(longitude, 0.7) }]);
});

test.each([
  ["Springfield,US", "closest: “Springfield, "],
  ["Nowhereville,France", "is no town that we know"],
  ["Stuttgart,France", "closest: “Stuttgart, "],
])("%s is a question that has no suggestion", async (address, words) => {
  const answer = await solved(`Customer,Town,Country,Demand;Shop,${address},1`, "--ignore-rest");
  expect(answer).toMatchObject({ status: "unclear", cells: ["Customers!A2"], message: expect.stringContaining(words) });
  expect(answer.suggested).toBeUndefined();
});

test.each([
  ["Springfield, Illinois, US", 39.8],
  ["12.5, -3.25", 12.5],
])("the mapping corrects a match to %s", async (meant, latitude) => {
  const mapping = saved("m.json", JSON.stringify({ version: 1, towns: { "Springfield, US": meant } }));
  const { towns } = await solved("Customer,Town,Country,Demand;Shop,Springfield,US,1", "--mapping", mapping);
  expect(towns[0].latitude).toBeCloseTo(latitude, 1);
});

test("towns that name no country are looked up in the one that has them all, once that is accepted", async () => {
  const Customers = "Town,Demand;Leeds,1;Bristol,1;Norwich,1;Swansea,1;Wolverhampton,1";
  const { message, suggested } = await solved(Customers);
  expect(message).toContain("United Kingdom");
  expect((await solved(Customers, ...suggested)).towns[0].town).toBe("Leeds, England, United Kingdom");
});

describe("a road factor", () => {
  const DEGREE = 111.19508;
  const Customers = "Customer,Latitude,Longitude,Demand;Near,51,0,1;Far,52,0,1";

  test("stretches the straight lines", async () => {
    expect((await solved(Customers, "--road-factor", "1.5")).total).toBeCloseTo(4.5 * DEGREE, 2);
  });

  test("is suggested by the lanes that have a distance", async () => {
    const sheets = { Plants, Customers, Lanes: "From,To,Distance (km);Mill,Near,139;Mill,Far," };
    const { message, suggested } = await solvedFiles(sheets, "--rate", "1");
    expect(message).toContain("times 1.25");
    expect((await solvedFiles(sheets, "--rate", "1", ...suggested)).total).toBeCloseTo(139 + 2.5 * DEGREE, 2);
  });
});
