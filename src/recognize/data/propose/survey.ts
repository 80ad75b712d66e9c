// Which tables of a workbook make up one network.
import { distinctIn } from "../../distinct";
import { namesPlaces, namesToday } from "../../headers";
import type { Names } from "../../names";
import { remembered } from "../../remembered";
import { says, saysOnly } from "../../words";
import type { Mapped } from "../find/mapped";
import type { RuleTable } from "./field";
import { gridIn, wideListIn } from "./grids";
import { historiesAmong, type History } from "./history";
import { idOf, numbersIn, partOf } from "./lines";
import { roleIn, roleNamed } from "./roles";
import { routeListIn } from "./routeLists";
import { conversionsIn, productsIn } from "./ruleTables";
import { bestBy, type Labels, type PlaceList, type RouteTable, shareIn, Study, withRegion } from "./tables";
import { townRoleOf } from "./towns";

export interface Survey {
  routes: RouteTable[];
  places: PlaceList[];
  /** The frames beside them that name none of their places. */
  others: Study[];
  conversions: RuleTable[];
  histories: History[];
  /** By the id of a name or a code, the other that the routes go by. */
  aliases?: Map<string, { id: string; label: string }>;
}

export function studiesOf({ frames }: Mapped, names: Names): Map<string, Study[]> {
  const used = frames.filter(({ mapped, positions }) => mapped?.is !== "unused" && positions.length > 0);
  const studies = new Map<string, Study[]>();
  for (const frame of used)
    studies.set(frame.sheet.name, [...(studies.get(frame.sheet.name) ?? []), new Study(frame, names)]);
  return studies;
}

/** The networks that a sheet may be part of. Other sheets that hold a whole problem of their own are left out. */
export function surveyor(studies: Map<string, Study[]>): (home: string) => Survey[] {
  const histories = historiesAmong([...studies.values()].flat());
  const isList = (study: Study): boolean => !histories.some((history) => history.study === study);
  const isApart = remembered((sheet: string) => isWhole(sorted(studies.get(sheet)?.filter(isList) ?? [], [])));
  // Every sheet that is only a part has the same survey, so a hundred of them cost no more than one.
  const surveysWith = remembered((whole: string | undefined): Survey[] => {
    const others = [...studies].flatMap(([sheet, some]) => (sheet === whole || isApart(sheet) ? [] : some));
    const lists = [...(studies.get(whole ?? "") ?? []), ...others].filter(isList);
    const survey = withoutToday(lists, bearingOn(lists, histories));
    const groups = groupsOf(survey.routes);
    if (groups.length < 2) return [survey];
    return groups.map((routes) => {
      const ids = endsOf(routes);
      return { ...survey, routes, places: survey.places.filter(({ key }) => key.ids.some((id) => ids.has(id))) };
    });
  });
  return (home) => {
    const surveys = surveysWith(studies.size === 1 || isApart(home) ? home : undefined);
    const mine = surveys.filter(({ routes }) => routes.some(({ from }) => from.line.frame.sheet.name === home));
    return mine.length > 0 ? mine : surveys;
  };
}

/** Beside a whole network, a history of other places is another matter, such as a list of invoices. */
function bearingOn(lists: Study[], histories: History[]): History[] {
  if (histories.length === 0) return [];
  const survey = withoutToday(lists, []);
  if (!isWhole(survey)) return histories;
  const places = new Set([...endsOf(survey.routes), ...(survey.aliases?.keys() ?? [])]);
  return histories.filter((one) => one.study.frame.mapped?.is || [...namesIn([one])].some((id) => places.has(id)));
}

/** Whether a frame holds nothing but today's volumes, as a list of routes or as a grid. */
function isToday({ frame: { sheet }, named, figures, captions }: Study): boolean {
  const ofSheet = says(sheet.name, "today") ? "today " : "";
  if (named.length > 1) return figures.length > 0 && figures.every(({ label }) => namesToday(ofSheet + label));
  const isBare = saysOnly(sheet.name, "today") && captions.every((text) => !says(text, "cost", "gain", "distance"));
  const amounts = figures.flatMap(({ entries }) => entries);
  const isSparse = 2 * amounts.filter(Boolean).length <= amounts.length;
  return figures.length > 1 && ([sheet.name, ...captions].some(namesToday) || (isBare && isSparse));
}

/** A record of today must not decide which routes, products and periods there are, unless it is the list of routes. */
function withoutToday(studies: Study[], histories: History[]): Survey {
  const records = studies.filter(isToday);
  const survey = sorted(
    studies.filter((study) => !records.includes(study)),
    histories,
  );
  const isApart = records.every(({ frame }) => says(frame.sheet.name, "today"));
  return survey.routes.length > 0 || isApart ? survey : sorted(studies, histories);
}

function isWhole({ routes, places }: Survey): boolean {
  const captions = places.flatMap(({ key, lines }) =>
    lines.length > 0 ? [...lines.map(({ label }) => label), key.line.label, ...key.line.frame.titles.slice(0, -1)] : [],
  );
  const headers = routes.flatMap(({ lines }) => lines.map(({ label }) => label));
  const isHeaded = (side: "supply" | "demand"): boolean => [...captions, ...headers].some((text) => says(text, side));
  const isSigned = places.some(({ lines }) =>
    lines.some(
      (line) =>
        !says(line.label, "latitude", "longitude", "x", "y") &&
        [-1, 1].every((sign) => numbersIn(line).some((value) => sign * value > 0)),
    ),
  );
  return routes.length > 0 && (isSigned || (isHeaded("supply") && isHeaded("demand")));
}

function endsOf(routes: RouteTable[]): Set<string> {
  return new Set(routes.flatMap(({ from, to }) => [...distinctIn(from.ids), ...distinctIn(to.ids)]));
}

/** Tables that share no place, even through others, are of different problems. */
function groupsOf(routes: RouteTable[]): RouteTable[][] {
  let groups: RouteTable[][] = [];
  for (const table of routes) {
    const own = endsOf([table]);
    const joined = groups.filter((group) => [...endsOf(group)].some((id) => own.has(id)));
    groups = [...groups.filter((group) => !joined.includes(group)), [...joined.flat(), table]];
  }
  return groups;
}

function namesIn(histories: History[]): Set<string> {
  return new Set(histories.flatMap(({ from, to }) => [...distinctIn(from?.ids), ...distinctIn(to.ids)]));
}

/** Whether any frame but a given one has an id. */
function foundBeside(studies: Study[], idsOf: (study: Study) => string[]): (study: Study, id: string) => boolean {
  const owners = new Map<string, Study | "several">();
  for (const study of studies)
    for (const id of idsOf(study)) owners.set(id, (owners.get(id) ?? study) === study ? study : "several");
  return (study, id) => (owners.get(id) ?? study) !== study;
}

function sorted(all: Study[], histories: History[]): Survey {
  const past = namesIn(histories);
  const tables = all.map(conversionsIn);
  const conversions = tables.filter((table) => table !== undefined);
  const studies = all.filter((_, k) => !tables[k]);
  const products = new Set(conversions.flatMap(productsIn).map(({ label }) => idOf(label, all[0].names)));
  const isNamedBeside = foundBeside(studies, (study) =>
    [...study.named, study.firstLabels].flatMap(({ ids, line }) => (partOf(line) ? [] : [...distinctIn(ids)])),
  );
  const isHeadedBeside = foundBeside(studies, (study) =>
    study.figures.flatMap(({ label }) =>
      roleNamed("places", label) || roleNamed("routes", label) ? [] : idOf(label, study.names),
    ),
  );
  const survey: Survey = { routes: [], places: [], others: [], conversions, histories };
  const rest: Study[] = [];
  for (const study of studies) {
    const isListed = (id: string): boolean => !products.has(id) && (past.has(id) || isNamedBeside(study, id));
    const isHeading = (id: string): boolean => !products.has(id) && isHeadedBeside(study, id);
    const list = routeListIn(study, (id) => isListed(id) || isHeading(id));
    const isPrices = study.captions.some((text) => says(text, "cost", "gain", "distance"));
    const [grid, ...margins] =
      list || study.firstLabels.ids.every((id) => products.has(id))
        ? []
        : (wideListIn(study, isListed) ?? gridIn(study, (id) => isListed(id) || (isPrices && isHeading(id))) ?? []);
    const table = list ?? grid;
    if (table) survey.routes.push(table);
    else rest.push(study);
    survey.places.push(...margins);
  }
  const ends = endsOf(survey.routes);
  // A further grid of the same routes, such as their plan, needs no title.
  for (const study of [...rest]) {
    const [grid, ...margins] = gridIn(study, (id) => ends.has(id)) ?? [];
    if (!grid || shareIn(grid.from.ids, (id) => ends.has(id)) < 1) continue;
    survey.routes.push(grid);
    survey.places.push(...margins);
    rest.splice(rest.indexOf(study), 1);
  }
  return withPlaces(survey, rest);
}

/** Adds the frames that list the places of its routes. */
export function withPlaces(given: Survey, rest: Study[]): Survey {
  const aliases: Survey["aliases"] = new Map();
  const survey: Survey = { ...given, places: [...given.places], others: [], aliases };
  const [ends, past] = [endsOf(survey.routes), namesIn(survey.histories)];
  const endHeaders = survey.routes.flatMap(({ from, to }) => [from.line.label, to.line.label]).filter(Boolean);
  const hasFacts = ({ lines, names }: Study): boolean =>
    lines.some(
      (line) =>
        line.values.some((value) => names.isFigure(value)) ||
        roleIn("places", line)?.role === "status" ||
        line.chosen === "wagon" ||
        townRoleOf(line) ||
        says(line.label, "wagon"),
    );
  const unmatched = rest.filter((study) => {
    const { is = "places" } = study.frame.mapped ?? {};
    if (is !== "places") return true;
    const [ofEnds] = [ends, past].flatMap(
      (some) => (some.size > 0 && listOfEnds(study, (id) => some.has(id), endHeaders)) || [],
    );
    const list = ofEnds ?? (survey.routes.length === 0 ? listOfPoints(study) : undefined);
    if (list && hasFacts(study)) survey.places.push(list);
    for (const other of list
      ? study.named.filter(({ line }) => line !== list.key.line && says(line.label, "name", "code"))
      : [])
      other.ids.forEach(
        (id, index) =>
          list && !ends.has(id) && aliases.set(id, { id: list.key.ids[index], label: list.key.labels[index] }),
      );
    return !list;
  });
  // A list may go by the names of places whose routes go by their codes.
  const known = new Set(survey.places.flatMap(({ key }) => key.ids));
  for (const study of unmatched.filter((one) => hasFacts(one) || one.frame.mapped?.is)) {
    const list =
      (study.frame.mapped?.is ?? "places") !== "places"
        ? undefined
        : listOfEnds(study, (id) => aliases.has(id) || (survey.routes.length === 0 && known.has(id)));
    if (list)
      survey.places.push({ ...list, key: { ...list.key, ids: list.key.ids.map((id) => aliases.get(id)?.id ?? id) } });
    else survey.others.push(study);
  }
  return survey;
}

/** By the line that names the most ends of routes, or else by its headers. */
function listOfEnds(study: Study, isEnd: (id: string) => boolean, endHeaders: string[] = []): PlaceList | undefined {
  const share = ({ ids }: Labels): number => shareIn(ids, isEnd);
  // An order's number, or a zip code, can equal a place's number by chance.
  const score = (labels: Labels): number =>
    share(labels) +
    (labels.line.chosen ? 2 : 0) +
    (share(labels) > 0 && endHeaders.includes(labels.line.label) ? 0.5 : 0) +
    (share(labels) > 0 && namesPlaces(labels.line.label) && !/order|zip|post/i.test(labels.line.label) ? 0.4 : 0);
  const first = study.firstLabels;
  const key = bestBy(
    study.named.length > 0 || roleIn("places", first.line)
      ? [...study.named, ...study.named.flatMap((labels) => withRegion(study, labels) ?? [])]
      : [first],
    score,
  );
  if (key && (share(key) > 0 || study.frame.mapped?.is === "places")) return study.asPlaces(key);
  const named = study.lines.slice(1).filter(({ label }) => isEnd(idOf(label, study.names)));
  if (named.length === 0 || study.frame.head === undefined) return undefined;
  const across = study.turned(study.lines.slice(1).filter(({ label }) => label && !says(label, "total")));
  return across.asPlaces(across.firstLabels);
}

/** With no routes, the places are those that have coordinates or an address. */
function listOfPoints(study: Study): PlaceList | undefined {
  if (!study.lines.some((line) => townRoleOf(line) ?? roleIn("places", line)?.role === "latitude")) return undefined;
  const key = bestBy(
    study.named,
    ({ ids, line }) => distinctIn(ids).size + (line.chosen ? ids.length : 0) - (townRoleOf(line) ? 0.5 : 0),
  );
  return key && study.asPlaces(key);
}
