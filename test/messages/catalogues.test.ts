import fc from "fast-check";
import parse from "format-message-parse";
import { en, languageOf, loadMessages } from "../../src/messages";
import { english } from "../../src/messages/en";
import { SPOKEN } from "../support/languages";
import { seeded } from "../support/problems";

const STYLES = { number: [undefined, "::group-off"], list: [undefined, "full"] };

const entriesOf = (node, path = "") =>
  typeof node === "string"
    ? [[path, node]]
    : Object.entries(node).flatMap(([key, child]) => entriesOf(child, `${path}.${key}`));
const casesOf = (placeholder) => placeholder.find((part) => typeof part === "object") ?? {};
const placeholdersIn = (elements) =>
  elements.filter(Array.isArray).flatMap((one) => [one, ...Object.values(casesOf(one)).flatMap(placeholdersIn)]);
const argumentsOf = (source) => placeholdersIn(parse(source)).filter(([name]) => name !== "#");
const ENGLISH = new Map<string, string>(entriesOf(english));

describe.each(SPOKEN)("the catalogue of %s", (language, messages) => {
  // A language's folder exports its catalogue twice: as it is written, and compiled.
  const exported = Object.values(jest.requireActual(`../../src/messages/${language}`));
  const entries = entriesOf(exported.find((one) => one !== messages));
  const keysWhere = (isWrong) =>
    entries.filter(([key, source]) => isWrong(source, ENGLISH.get(key))).map(([key]) => key);

  test("has the English keys and no others", () => {
    expect(entries.map(([key]) => key).sort()).toEqual([...ENGLISH.keys()].sort());
  });

  test("is the one that loads", async () => expect(await loadMessages(language)).toBe(messages));

  test("names its sheets validly, with room for a number", () => {
    const names = entries.filter(([key]) => /(?<!help)\.(sheet|(example|blank|partial)Sheet)$/.test(key));
    expect(names.length).toBeGreaterThan(9);
    for (const [, name] of names) expect(name).toMatch(/^[^\\/?*[\]:']{1,26}$/);
  });

  test("has arguments in just those messages where the English has", () => {
    expect(keysWhere((source, original) => source.includes("{") !== argumentsOf(original).length > 0)).toEqual([]);
  });

  test("uses only the English arguments, each in a format that its value can take", () => {
    const fits = ([name, format, style], original) => {
      const uses = argumentsOf(original).filter(([other]) => other === name);
      const usedAs = (...formats) => uses.some(([, other]) => formats.includes(other));
      if (format === "list") return usedAs("list") && STYLES.list.includes(style);
      // English leaves a number as it is typed where other languages need their own decimal mark.
      if (format === "number")
        return (
          STYLES.number.includes(style) && !usedAs("list") && usedAs("number", "plural", style ? undefined : "number")
        );
      if (format === "plural") return usedAs("number", "plural", "list") && style === 0;
      return [undefined, "select"].includes(format) && usedAs(format);
    };
    expect(keysWhere((source, original) => argumentsOf(source).some((one) => !fits(one, original)))).toEqual([]);
  });

  test("gives a counted noun every form that the language has", () => {
    // Spanish and Portuguese have a form for whole millions too, which only numbers in words need.
    const rules = new Intl.PluralRules(language);
    const needed = [...new Set([0, 1, 1.5, 2, 5].map((count) => rules.select(count)))].sort().join();
    const lacksForms = (plural) => {
      const forms = Object.keys(casesOf(plural)).filter((form) => !form.startsWith("="));
      const counts = casesOf(plural).other.some((element) => Array.isArray(element) && element[0] === "#");
      return (counts || forms.length > 1) && forms.sort().join() !== needed;
    };
    expect(keysWhere((source) => argumentsOf(source).some((one) => one[1] === "plural" && lacksForms(one)))).toEqual(
      [],
    );
  });

  test("writes numbers as Intl does, but for the mark between thousands", () => {
    const { number, notation } = messages;
    const intl = new Intl.NumberFormat(language, { maximumSignificantDigits: 15, useGrouping: true });
    const format = (size) =>
      intl
        .formatToParts(size)
        .map(({ type, value }) => (type === "group" ? notation.group : value))
        .join("");
    const sizes = fc.double({ min: 1e-9, max: 9e17, noNaN: true });
    fc.assert(
      fc.property(sizes, (size) => number(size) === format(size)),
      seeded(2000),
    );
  });
});

test.each([
  ["ru", "ru"],
  ["RU-ru", "ru"],
  ["ru_RU.UTF-8", "ru"],
  ["es-419", "es"],
  ["rup", "en"],
  ["de-DE", "en"],
  ["constructor", "en"],
  [undefined, "en"],
])("the tag %s means %s", (tag, language) => expect(languageOf(tag)).toBe(language));

test("the largest and smallest numbers have an exponent or a symbol", () => {
  expect([1.5e21, -2e-10, -0, -Infinity].map(en.number)).toEqual(["1.5e+21", "−2e-10", "0", "−∞"]);
});

test("a long list is cut short, unless the message asks for all of it", () => {
  const names = [..."ABCDEFGH"];
  expect(en.list(names)).toBe("A, B, C, D, E, F and 2 more");
  expect(en.compare.contour.more({ shift: 1, gaining: names })).toContain("F, G and H.");
});

test("braces and number signs in a user's name are left alone", () => {
  expect(en.ownCells.severalEdited({ first: "'{#}'!A1", others: 1 })).toMatch(/^'\{#\}'!A1 and 1 other cell have/);
});
