import { readProblem } from "../../src/analysis";
import { languageOf } from "../../src/messages";
import { pt } from "../../src/messages/pt";
import { flowOf } from "../../src/network";
import { gridOf } from "../../src/problem";
import { solveFlow } from "../../src/solver";
import { sheetOf } from "../support/reports";

function problemIn(rows) {
  const sheet = sheetOf(rows);
  return flowOf(readProblem({ sheets: [sheet], names: [] }, { sheet: sheet.name }).problem);
}

test.each(["pt", "pt-BR", "pt-PT", "pt_AO.UTF-8"])("%s means Portuguese", (tag) => expect(languageOf(tag)).toBe("pt"));

test("zero takes the plural, and numbers and lists are written the Brazilian way", () => {
  expect([0, 1, 2, 1e6].map((count) => pt.network.routes({ count }))).toEqual([
    "0 rotas",
    "1 rota",
    "2 rotas",
    "1.000.000 rotas",
  ]);
  expect(pt.number(-1234.5)).toBe("−1.234,5");
  expect(pt.list([..."ABCDEFGH"])).toBe("A, B, C, D, E, F e mais 2");
});

test.each([
  ["Disponibilidade", "Necessidades"],
  ["Suprimento", "Necessário"],
  ["Estoque", "Necessidade"],
])("a table with the sources across is read by the headers %s and %s", (supply, demand) => {
  const rows = [
    ["", "Recife", "Salvador", demand],
    ["Natal", 4, 5, 25],
    ["Maceió", 6, 3, 15],
    [supply, 30, 20],
  ];
  expect(problemIn(rows)).toMatchObject(gridOf([30, 20], [25, 15]));
});

test("a planner's list is priced by its freight, and an inactive route is closed", () => {
  const rows = [
    [
      "Fábrica",
      "Loja",
      "Distância",
      "Frete",
      "Situação",
      "Transportadora",
      undefined,
      "Cidade",
      "Estoque",
      "Necessidade",
    ],
    ["Recife", "Natal", 290, 4, "Ativa", "Sol", undefined, "Recife", 30],
    ["Recife", "Maceió", 260, 6, "Ativa", "Mar", undefined, "Salvador", 20],
    ["Salvador", "Natal", 1100, 5, "Ativa", "Sol", undefined, "Natal", undefined, 25],
    ["Salvador", "Maceió", 600, 3, "Inativa", "Mar", undefined, "Maceió", undefined, 25],
  ];
  expect(solveFlow(problemIn(rows)).total).toBe(5 * 4 + 25 * 6 + 20 * 5);
});
