// Draws a plan's sections: a first page with a few lines of each, and then the shipments.
import type { Messages } from "../../messages";
import { overviewOf } from "../network/present";
import { shipmentSection } from "../network/shipments";
import type { Page } from "../page/page";
import { addList, addSection, columnsOf, type Section, withRoomForNames } from "../page/table";
import { addPicture } from "../questions/sections";
import type { Planned } from "./planned";
import type { ReportOptions } from "./summary";

export function addShipments(page: Page, planned: Planned, messages: Messages): void {
  const section = shipmentSection(planned, messages);
  page.heading(section.heading);
  if (section.rows.length > 0) addList(page, columnsOf(section));
  else page.sentence(messages.report.nothingShipped);
}

/** All that is printed under the headlines. */
export function addOverview(page: Page, planned: Planned, options: ReportOptions): void {
  const { messages } = options;
  const sections = overviewOf({ ...planned, today: options.saving?.today }, messages, "page");
  const draw = (section: Section): void => addSection(page, section, withRoomForNames(columnsOf(section)));
  // With two maps, page one is today against the plan, and the rest follows.
  const isPair = options.saving?.today && options.picture && planned.found.coordinates;
  const { against, newSites } = messages.places;
  const leads = ({ isMinor, heading }: Section): boolean => (isPair ? [against, newSites].includes(heading) : !isMinor);
  sections.filter(leads).forEach(draw);
  addPicture(page, options);
  page.pageBreak();
  sections.filter((section) => !leads(section)).forEach(draw);
  addShipments(page, planned, messages);
  page.endPrint();
}

/** The whole of each section that the first page cut short, for a report that has no line for each place. */
export function addWholeSections(page: Page, solution: Planned, messages: Messages): void {
  const planned: Planned = { ...solution, mode: "values" };
  const printed = overviewOf(planned, messages, "page");
  overviewOf(planned, messages, "all").forEach(
    (section, k) => section.rows.length > printed[k].rows.length && addSection(page, section),
  );
}
