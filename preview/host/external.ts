import type { SheetEvent } from "./book";
import type { Host } from "./host";

export interface Edition {
  /** The newest ExcelApi requirement set that the host declares. */
  api?: string;
  locale?: string;
  theme?: keyof typeof THEMES;
}

interface SafeArray {
  toArray(): unknown[];
}
type Done = (result: SafeArray) => void;
type Handler = (id: number, payload: SafeArray) => void;

const RUN_BATCH = 93;
const INTERNAL_ERROR = 5001;
const Channel = { documentSelection: 2, richApi: 33 };
const EVENT_CATEGORY = 65_536;
const EVENT_TYPES = { changed: 10, activated: 11, selected: 14 };

/** Colours are blue-green-red integers, as Windows has them. */
const THEMES = {
  light: { background: 0xffffff, foreground: 0x242424 },
  dark: { background: 0x292929, foreground: 0xffffff },
  contrast: { background: 0x000000, foreground: 0xffffff },
};

function safe(...items: unknown[]): SafeArray {
  return { toArray: () => items };
}

function contextOf(api: string, { locale = "en-US", theme = "light" }: Edition): object {
  const { background, foreground } = THEMES[theme];
  return {
    GetAppType: () => 1,
    GetSolutionRef: () => "preview",
    GetSolutionToken: () => "",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetHostFullVersion: () => "16.0.0.0",
    GetAppUILocale: () => locale,
    GetAppDataLocale: () => locale,
    GetDocUrl: () => "Book1.xlsx",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 1,
    GetSupportedMatrix: () => JSON.stringify({ ExcelApi: api, DocumentEvents: "1.1" }),
    GetOfficeThemeInfo: () =>
      JSON.stringify({
        bodyBackgroundColor: background,
        bodyForegroundColor: foreground,
        controlBackgroundColor: background,
        controlForegroundColor: foreground,
      }),
    GetSettings: () => ({ Read() {} }),
  };
}

/** Gives a window the `external` object through which office.js talks to Excel for Windows. Call it before office.js loads. */
export function connect(window: object, host: Host, edition: Edition): void {
  const handlers = new Map<number, Handler>();
  host.book.api = edition.api ?? host.book.api;

  function raise({ kind, ...detail }: SheetEvent): void {
    if (kind === "selected") handlers.get(Channel.documentSelection)?.(Channel.documentSelection, safe());
    const message = JSON.stringify({ ...detail, changeType: "RangeEdited", source: "Local" });
    for (const target of [detail.worksheetId, "Workbook"]) {
      handlers.get(Channel.richApi)?.(
        Channel.richApi,
        safe([EVENT_CATEGORY, EVENT_TYPES[kind], target, message, "", false]),
      );
    }
  }
  // Excel raises events after it has answered the batch that caused them.
  host.book.onEvent = (event) => setTimeout(() => setTimeout(() => raise(event)));

  const external = {
    GetHostInfo: () => `Excel$Win32$16.01$${edition.locale ?? "en-US"}`,
    GetLoggingAllowed: () => false,
    GetContext: () => contextOf(host.book.api, edition),
    Execute(id: number, parameters: string[][], done: Done): void {
      if (id !== RUN_BATCH) return done(safe(INTERNAL_ERROR));
      // Excel answers from another process, so the pane can draw and take clicks between two trips.
      const reply = (result: SafeArray): void => void setTimeout(() => done(result));
      host.execute(parameters[0][4]).then(
        (response) => reply(typeof response === "number" ? safe(response) : safe(0, [200, [], response])),
        (fault) => {
          console.error(fault);
          reply(safe(INTERNAL_ERROR));
        },
      );
    },
    RegisterEvent(id: number, _target: string, handler: Handler, done: Done): void {
      handlers.set(id, handler);
      done(safe(0));
    },
    UnregisterEvent(id: number, _target: string, done: Done): void {
      handlers.delete(id);
      done(safe(0));
    },
  };
  Object.defineProperty(window, "external", { configurable: true, writable: true, value: external });
}

/** Makes a loaded office.js refuse calls newer than the declared requirement set, which it otherwise lets through. */
export function enforceVersion(window: object): void {
  Reflect.get(window, "OfficeExtension").CommonUtility._doApiNotSupportedCheck = true;
}
