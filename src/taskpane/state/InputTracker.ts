import isSame from "fast-deep-equal/es6";
import {
  ExcelFailure,
  listSheets,
  type ReadOptions,
  readSelection,
  saveChoices,
  saveModel,
  selectArea,
  type Watching,
  watchWorkbook,
  type WorkbookEvent,
  writeLayout,
} from "../../excel";
import { isTable, type PlanReading, type Reading, type Request, type Review } from "../../recognize";
import type { Data } from "../../recognize/data/mapping";
import {
  addressOf,
  type Area,
  areaOf,
  isBegun,
  type Layout,
  type ModelSpec,
  sheetNamed,
  NETWORK_OPTIONS,
} from "../../workbook";
import { Runner, unlessAborted } from "../worker/runner";
import {
  anchorIn,
  choicesAfter,
  DETECTED,
  type Input,
  isSolvable,
  mayLackSheets,
  NO_INPUT,
  originOf,
  otherSheetsIn,
  type PaneChoices,
  type PlanName,
  pointsElsewhere,
  type RangeName,
  sheetsOf,
  withChoices,
} from "./input";
import { hasOutgrown, isFixedOffer, NO_OFFER } from "./offers";
import { readInto } from "./readInto";
import { newName, renamed } from "./renames";

/** How long the workbook must be quiet before it is looked at again. */
const QUIET_MS = 250;
const RETRY_MS = 1000;

interface FreshRead extends Watching {
  /** The plans that the answer rests on. */
  plans?: PlanName[];
  /** A worker that gets the cells too. */
  alsoInto?: Runner;
}

/** Keeps an `Input` in step with the workbook and with what the user chooses, reading as little as it can. */
export class InputTracker {
  input: Input = NO_INPUT;

  private readonly runner = new Runner();
  /** What has happened since the last look. */
  private readonly news = new Set<WorkbookEvent | "choices">();
  /** Where the current table is, so that it is the one found again. */
  private anchor?: Area;
  private resultSheet?: string;
  private readonly plans = new Set<PlanName>();
  /** The large sheets that the last read left out, and those that are read although they are large. */
  private unread: string[] = [];
  private wanted: string[] = [];
  private staying = false;
  private held = false;
  private fetchingPlan = false;
  private writing = false;
  private queue: Promise<unknown> = Promise.resolve();
  private background = new AbortController();
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly onChange: (input: Input) => void) {}

  /** Follows the workbook until the returned function is called. */
  start(): () => void {
    const unwatch = watchWorkbook((event, sheetId) => this.hear(event, sheetId));
    this.notice("sheet", 0);
    return () => {
      unwatch();
      clearTimeout(this.timer);
      this.background.abort();
      this.runner.stop();
    };
  }

  /** An empty range goes back to being detected. */
  choose(change: PaneChoices): void {
    const { sheet } = this.input;
    const choices = withChoices(this.input.choices, change);
    this.update({ choices });
    const isOfNetwork = [...NETWORK_OPTIONS, "sense"].some((option) => option in change);
    const others = isOfNetwork ? sheetsOf(this.input.reading) : [];
    // A refusal can be let go: the choices still count, and are saved again with the result.
    this.enqueue(() => saveChoices(sheet, choices, others)).catch(() => undefined);
    const { model } = change;
    if (model) this.enqueue(() => this.saveModel(sheet, model)).catch(() => undefined);
    if (otherSheetsIn(change, sheet).length > 0) this.news.add("cells");
    this.notice("choices");
  }

  /** The workbook's tables as they are read now. */
  describe(): Promise<Data> {
    return this.enqueue(() => {
      const { sheet, choices } = this.input;
      return this.runner.run<Data>((jobs) => jobs.data({ sheet, selection: this.anchor, choices }));
    });
  }

  review(spec: ModelSpec): Promise<Review> {
    return this.enqueue(() => this.runner.run<Review>((jobs) => jobs.review(this.input.sheet, spec)));
  }

  labelOf(cell: Area): Promise<string> {
    return this.enqueue(() => this.runner.run<string>((jobs) => jobs.labelOf(cell)));
  }

  detectRanges(): void {
    this.choose(DETECTED);
  }

  /** Goes back from an offer that was taken to all that the sheet offers. */
  chooseAgain(): void {
    this.anchor = undefined;
    // An offer may have brought a goal with it.
    this.choose({ ...NO_OFFER, sense: undefined });
  }

  takeSelection(name: RangeName): void {
    this.stay();
    this.attempt(async () => {
      const area = await readSelection();
      this.choose({ [name]: addressOf(name === "corner" ? areaOf(area) : area, this.input.sheet) });
    });
  }

  withSelection(take: (address: string) => void): void {
    this.stay();
    this.attempt(async () => take(addressOf(await readSelection(), this.input.sheet)));
  }

  show(area: Area, group?: Area[]): void {
    if (area.sheet !== this.input.sheet) this.stay();
    const known = this.input.renames.length;
    this.attempt(() => selectArea(...renamed([area, group] as const, this.input.renames.slice(known))));
  }

  insert(table: Layout, sheet = this.input.sheet): void {
    this.attempt(async () => {
      await writeLayout(table, { onSheet: sheet });
      this.notice("cells", 0);
    });
  }

  /** Keeps to this sheet while the user fetches ranges from others. */
  stay(): void {
    this.staying = this.input.sheet !== "";
  }

  /** The same, for as long as a view may want a range from another sheet. */
  hold(held: boolean): void {
    this.held = held;
  }

  /** A plan can pass for a table, so while one is being fetched, no click goes to another table. */
  fetchPlan(fetching: boolean): void {
    this.fetchingPlan = fetching;
    if (fetching) this.stay();
  }

  /** Reads the active sheet, whichever it is. */
  follow(): void {
    this.staying = this.held = false;
    this.news.add("cells");
    this.notice("sheet", 0);
  }

  /** The table on show, with the values that its cells hold now. */
  readFresh({ plans = [], alsoInto, ...watching }: FreshRead = {}): Promise<Input> {
    this.background.abort();
    for (const plan of plans) this.plans.add(plan);
    const read = this.enqueue(async () => {
      await this.followSheets();
      await this.load(this.input.sheet || undefined, { ...watching, recalculate: true }, alsoInto);
      await this.recognize(this.anchor);
      return this.input;
    });
    return unlessAborted(read, watching.signal);
  }

  /** Whether a sheet has been renamed since this input was read. */
  async isRenamedSince({ renames }: Input): Promise<boolean> {
    await this.enqueue(() => this.followSheets());
    return this.input.renames !== renames;
  }

  /** Writes a result, which the pane then does not follow. */
  async whileWriting(write: () => Promise<{ sheet: string }>): Promise<string> {
    const { sheet } = await this.unwatched(write);
    this.resultSheet = sheet;
    this.staying = false;
    this.update({ elsewhere: undefined });
    // The new sheet has to be known before a new name for it can be.
    await this.enqueue(() => this.followSheets()).catch(() => undefined);
    return sheet;
  }

  /** The changes that the work makes are not taken for the user's. */
  async unwatched<T>(work: () => Promise<T>): Promise<T> {
    this.writing = true;
    try {
      return await work();
    } finally {
      this.writing = false;
      if (this.news.has("cells")) this.notice("cells");
    }
  }

  /** A model stays among the choices until Solver's names hold it. One that is hardly begun waits there. */
  private async saveModel(sheet: string, model: ModelSpec): Promise<void> {
    const isSaved = await saveModel(sheet, model).catch(() => false);
    if (this.input.sheet !== sheet) return;
    if (isSaved) await this.load(sheet, {});
    this.update({ isModelRefused: !isSaved });
    if (isSaved && isBegun(model) && this.input.choices.model === model) this.choose({ model: undefined });
  }

  private hear(event: WorkbookEvent, sheetId?: string): void {
    if (!this.writing) return this.notice(event);
    // The user can go on typing while a result is written.
    const { snapshot, tabs } = this.input;
    const name = tabs.find(({ id }) => id === sheetId)?.name;
    if (event === "cells" && snapshot && name && sheetNamed(snapshot, name)) this.news.add(event);
  }

  private notice(event: WorkbookEvent | "choices", delay = QUIET_MS): void {
    this.news.add(event);
    if (event === "sheet" || event === "cells") this.background.abort();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.enqueue(() => this.catchUp()), delay);
  }

  private async catchUp(): Promise<void> {
    // If Excel cannot answer this, it cannot answer the look either.
    await this.followSheets().catch(() => undefined);
    const news = new Set(this.news);
    this.news.clear();
    const { signal } = (this.background = new AbortController());
    try {
      await this.look(news, signal);
    } catch (failure) {
      const editing = failure instanceof ExcelFailure && ["editing", "busy"].includes(failure.kind);
      if (editing || signal.aborted) news.forEach((event) => this.notice(event, editing ? RETRY_MS : QUIET_MS));
      // Typing in a cell is no mistake, so it is mentioned only while there is nothing else to show.
      if (signal.aborted || (editing && this.input.reading)) return;
      this.update(editing ? { failure } : { sheet: "", choices: {}, reading: undefined, failure });
    }
  }

  private async look(news: Set<WorkbookEvent | "choices">, signal: AbortSignal): Promise<void> {
    const { sheet } = this.input;
    // With a chart selected there is no selection to tell the active sheet by.
    const selection = sheet ? await readSelection().catch(() => undefined) : undefined;
    // A result that is being written is the active sheet before it is known for ours.
    const away =
      !this.writing &&
      (selection
        ? ![sheet, this.resultSheet, ...sheetsOf(this.input.reading)].includes(selection.sheet)
        : news.has("sheet"));
    const leaving = !sheet || (away && !this.staying && !this.held);
    this.update({ elsewhere: away && !leaving ? selection?.sheet : undefined });

    if (leaving) this.wanted = [];
    const stale = leaving || news.has("cells");
    if (stale) await this.load(leaving ? undefined : sheet, { signal });
    const moved = selection !== undefined && !this.fetchingPlan && pointsElsewhere(selection, this.input);
    if (stale || moved || news.has("choices")) await this.recognize(moved ? selection : this.anchor);
  }

  /** Carries all that is known of a renamed sheet over to its new name. */
  private async followSheets(): Promise<void> {
    const tabs = await listSheets();
    const { sheet, choices, reading, plans, renames, tabs: before } = this.input;
    const changed = before
      .map(({ id, name }) => ({ from: name, to: tabs.find((tab) => tab.id === id)?.name ?? "" }))
      .filter(({ from, to }) => from !== to);
    const renaming = changed.filter(({ to }) => to);
    this.input = { ...this.input, tabs };
    if (changed.length > 0) this.notice("cells", 0);
    if (renaming.length === 0) return;
    this.anchor = renamed(this.anchor, [renaming]);
    this.resultSheet &&= newName(this.resultSheet, renaming);
    this.wanted = this.wanted.map((name) => newName(name, renaming));
    // The views hear of it once the cells have been read again.
    this.input = {
      ...this.input,
      ...renamed({ sheet, reading, plans }, [renaming]),
      choices: choicesAfter(renaming, choices),
      renames: [...renames, renaming],
    };
    if (choices.roles ?? choices.mapping)
      await saveChoices(this.input.sheet, this.input.choices).catch(() => undefined);
  }

  /** Reads a sheet, or else the active one, into the worker. */
  private async load(sheet: string | undefined, options: ReadOptions, alsoInto?: Runner): Promise<void> {
    const runners = alsoInto ? [alsoInto, this.runner] : [this.runner];
    const alsoSheets = [...this.wanted, ...otherSheetsIn(this.input.choices, this.input.sheet)];
    const read = await readInto(runners, { ...options, sheet, alsoSheets }).catch((failure) => {
      const gone = sheet !== undefined && failure instanceof ExcelFailure && failure.kind === "sheetMissing";
      return gone ? readInto(runners, options) : Promise.reject(failure);
    });
    // A sheet that was renamed meanwhile would pass for another one.
    const known = this.input.renames;
    await this.followSheets();
    if (this.input.renames !== known) return this.load(sheet && this.input.sheet, options, alsoInto);
    this.resultSheet = read.result?.sheet ?? this.resultSheet;
    this.unread = read.unread ?? [];
    // A sheet that is named for today's plan is worth the next read, however large it is.
    if (this.unread.length > 0) this.wanted.push(...(await this.runner.run((jobs) => jobs.namingToday(this.unread))));
    if (read.sheet !== this.input.sheet) {
      this.staying = false;
      const { tabs, renames } = this.input;
      this.input = {
        sheet: read.sheet,
        choices: read.choices,
        tabs,
        renames,
        isModelRefused: isBegun(read.choices.model),
      };
      this.anchor = read.selection && pointsElsewhere(read.selection, this.input) ? read.selection : undefined;
    }
    this.input = { ...this.input, snapshot: read.snapshot };
  }

  private async recognize(selection: Area | undefined): Promise<void> {
    const read = (request: Request): Promise<Reading> => this.runner.run<Reading>((jobs) => jobs.recognize(request));
    if (isFixedOffer(this.input)) {
      const { sheet, choices } = this.input;
      if (hasOutgrown(this.input, await read({ sheet, choices: withChoices(choices, NO_OFFER) })))
        this.input = { ...this.input, choices: withChoices(this.input.choices, NO_OFFER) };
    }
    const { sheet, choices } = this.input;
    const reading = await read({ sheet, selection, choices });
    if (this.unread.length > 0 && mayLackSheets(reading)) {
      this.wanted = [...this.wanted, ...this.unread];
      await this.load(sheet, {});
      return this.recognize(selection);
    }
    // A click between two tables is no reason to forget the one that was found.
    if (reading.status === "unclear" && this.anchor && selection !== this.anchor) return this.recognize(this.anchor);
    this.anchor = anchorIn(reading) ?? selection;
    this.update({ reading, plans: await this.readPlans(reading), failure: undefined });
    // Roles that an answer or an earlier release gave belong to the mapping, which every sheet shares.
    if (choices.roles && "columns" in reading && reading.columns) {
      const moved = await this.runner.run<PaneChoices>((jobs) => jobs.withRoles({ sheet, selection, choices }));
      if (this.input.choices === choices && !isSame(moved.roles, choices.roles)) this.choose(moved);
    }
  }

  private async readPlans(found: Reading): Promise<Input["plans"]> {
    const { sheet, choices } = this.input;
    const plans: Input["plans"] = {};
    if (!isSolvable(found)) return plans;
    const { myPlan } = choices;
    const cells = originOf(found)?.plan;
    const at = (address?: string): Promise<PlanReading> =>
      this.runner.run<PlanReading>((jobs) => jobs.readToday(found, address, sheet));
    if (this.plans.has("today")) plans.today = await at(choices.plan);
    if (this.plans.has("planCells") && cells) plans.planCells = await at(addressOf(cells));
    if (this.plans.has("myPlan") && myPlan && isTable(found))
      plans.myPlan = await this.runner.run<PlanReading>((jobs) => jobs.readPlan(found, myPlan, sheet));
    return plans;
  }

  private attempt(action: () => Promise<void>): void {
    this.update({ failure: undefined });
    this.enqueue(() => this.followSheets().then(action)).catch((failure) => this.update({ failure }));
  }

  /** One thing at a time, so that an older answer never replaces a newer one. */
  private enqueue<T>(task: () => Promise<T>): Promise<T> {
    const done = this.queue.then(task);
    this.queue = done.catch(() => undefined);
    return done;
  }

  private update(change: Partial<Input>): void {
    this.input = { ...this.input, ...change };
    this.onChange(this.input);
  }
}
