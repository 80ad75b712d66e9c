import { decode, encodingNamed } from "../../src/files/encoding";
import { encode } from "../support/encode";

test.each([
  ["windows-1250", "Gdańsk;Łódź;Wrocław;Poznań"],
  ["windows-1250", "Plzeň;České Budějovice;Přerov"],
  ["windows-1250", "Győr;Pécs;Hódmezővásárhely;Kínálat"],
  ["windows-1251", "Омск;Тверь;Запас"],
  ["windows-1251", "Київ;Львів;Запоріжжя"],
  ["windows-1252", "Köln;4,00 €;Gießen"],
  ["windows-1252", "4 €;5 €"],
  ["windows-1252", "São Paulo;Zürich;Malmö;A Coruña;Århus"],
  ["windows-1253", "Αθήνα;Πάτρα;Θεσσαλονίκη"],
  ["windows-1254", "İzmir;Eskişehir;Muğla;Aydın"],
  ["windows-1255", "ירושלים;חיפה;אשקלון;ביקוש"],
  ["windows-1256", "القاهرة;الرياض;دبي"],
  ["windows-1257", "Šiauliai;Panevėžys;Klaipėda;Biržai"],
  ["koi8-r", "Омск;Тверь;Запас"],
  ["gbk", "苏州;杭州;南京;产量"],
  ["big5", "台北;高雄;花蓮;需求"],
  ["shift_jis", "札幌;仙台;さいたま;需要"],
  ["euc-kr", "서울;부산;울산;수요"],
])("a short file in %s is read, and says that its encoding was a guess: %s", async (encoding, names) => {
  const text = ["From;To;Cost", ...names.split(";").map((name) => `${name};${name};4`)].join("\n");
  expect(await decode(encode(text, encoding))).toEqual({ text: text.normalize(), guessed: expect.any(String) });
});

test.each(["utf8", "utf16le"])("%s needs no byte-order mark, and no guess", async (encoding) => {
  const text = "From,To,Cost\nОмск,Köln,4\n";
  expect(await decode(Buffer.from(text, encoding))).toEqual({ text });
});

test("the words that tell may stand far down a file", async () => {
  const text = `${"Ashby,Dunlow,4\n".repeat(50_000)}Омск,Тверь,5`;
  expect((await decode(encode(text, "windows-1251"))).text.slice(-12)).toBe("Омск,Тверь,5");
});

test("a given encoding is used, unless the file has a byte-order mark", async () => {
  expect(await decode(encode("Омск", "koi8-r"), "windows-1251")).toEqual({ text: "пНУЛ" });
  expect(await decode(Buffer.from("\uFEFFОмск"), "gbk")).toEqual({ text: "Омск" });
});

test("an encoding may go by any of its usual names", () => {
  expect(["Shift-JIS", "cp932", "1250", "GB2312", "UTF8", "klingon"].map(encodingNamed)).toEqual([
    "shift_jis",
    "shift_jis",
    "windows-1250",
    "gbk",
    "utf-8",
    undefined,
  ]);
});
