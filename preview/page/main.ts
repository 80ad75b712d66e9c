import type { FileFault } from "../../src/files/fault";
import { readWorkbook } from "../../src/files/read";
import { connect, type Contents, type Edition, enforceVersion, Host, MemoryEngine } from "../host";
import { UniverEngine } from "../univer/engine";
import { fitColumns } from "./columns";
import { makeResizable } from "./divider";
import { fetchFunctions } from "./functions";
import "./page.css";

const FAULTS: Record<FileFault, string> = {
  empty: "The file is empty.",
  tooLarge: "The file is too large. Copy the table to a file of its own.",
  unknownKind: "Choose an .xlsx, .xlsm, .xls, .ods or .csv file.",
  damaged: "The file is damaged. Save it again from Excel.",
  encrypted: "The file has a password. Save a copy without one.",
  unclosedQuote: "A quotation mark in the file is never closed.",
};

function element<Kind extends HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

const pane = element<HTMLIFrameElement>("pane");
const examples = element<HTMLSelectElement>("examples");
const picker = element<HTMLInputElement>("file");
const status = element("status");

const query = new URLSearchParams(location.search);
const edition: Edition = {
  api: query.get("api") ?? "1.12",
  locale: query.get("locale") ?? "en-US",
  theme: (["dark", "contrast"] as const).find((theme) => theme === query.get("theme")) ?? "light",
};
const grid = query.get("engine") === "memory" ? undefined : new UniverEngine(element("grid"));
const host = new Host(grid ?? new MemoryEngine());

function showInPane(address: string): Promise<void> {
  return new Promise((resolve) => {
    pane.onload = () => resolve();
    pane.src = address;
  });
}

function openPane(): Promise<void> {
  return showInPane("/addin/taskpane.html");
}

/** As in Excel, each workbook gets a pane of its own. */
async function open(contents: Contents, activeSheet?: string): Promise<void> {
  await showInPane("about:blank");
  await host.load(contents);
  await fitColumns(host);
  await grid?.shown();
  if (activeSheet) host.book.engine.activate(host.book.tab(activeSheet).id);
  await openPane();
}

async function openFile(name: string, file: Blob | Response): Promise<void> {
  status.textContent = `Opening ${name}…`;
  const reading = await readWorkbook(new Uint8Array(await file.arrayBuffer()), name);
  if (reading.status === "invalid") {
    if (!pane.src) await open({});
    status.textContent = `${name} could not be opened. ${FAULTS[reading.fault]}`;
    return;
  }
  await open({ snapshot: reading.snapshot }, reading.activeSheet);
  const guess = reading.guessed ? ` It was read as ${reading.guessed}. If names look wrong, save it as CSV UTF-8.` : "";
  status.textContent = `This is a copy of ${name}. Nothing is saved.${guess}`;
}

async function openExample(name: string): Promise<void> {
  examples.value = name;
  if (name) return openFile(name, await fetch(`/examples/${encodeURIComponent(name)}`));
  await open({});
  status.textContent = "Nothing is saved.";
}

function report(error: unknown): void {
  status.textContent = `The preview failed: ${error}`;
  throw error;
}

async function start(): Promise<void> {
  makeResizable(pane, element("divider"), Number(query.get("paneWidth")) || 350);
  const names: string[] = await (await fetch("/examples.json")).json();
  examples.append(
    Object.assign(new Option("Examples", ""), { disabled: true }),
    ...names.map((name) => new Option(name)),
  );
  examples.onchange = () => openExample(examples.value).catch(report);
  element("empty").onclick = () => openExample("").catch(report);
  element("browse").onclick = () => picker.click();
  picker.onchange = () => {
    const [file] = picker.files ?? [];
    examples.value = picker.value = "";
    if (file) openFile(file.name, file).catch(report);
  };
  await openExample(query.get("example") ?? "paper.xlsx");
  grid?.defineFunctions(await fetchFunctions(query.get("blanks") === "zero"), ({ code, message }) => {
    status.textContent = `${code} ${message}`;
  });
  document.body.dataset.ready = "";
}

/** For the pane's page, which calls the first two around office.js, and for tests. */
const preview = {
  connect: (paneWindow: Window): void => connect(paneWindow, host, edition),
  /** A change counts from the next time that the pane opens. */
  edition,
  enforceVersion,
  host,
  open,
  openPane,
  pointAt(address: string): { x: number; y: number } {
    if (!grid) throw new Error("The memory engine has no grid to point at.");
    return grid.pointAt(host.placeOf(address));
  },
};

declare global {
  interface Window {
    preview: typeof preview;
  }
}

window.preview = preview;
start().catch(report);
