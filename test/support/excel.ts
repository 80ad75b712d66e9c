import { readFileSync } from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { connect, type Contents, type Edition, enforceVersion, Host, MemoryEngine } from "../../preview/host";
import type { Switches } from "../../preview/host";

export interface ExcelOptions extends Contents, Edition {
  selection?: string;
  switches?: Partial<Switches>;
}

const officeFolder = path.join(path.dirname(require.resolve("@microsoft/office-js/package.json")), "dist");
const scripts = new Map<string, vm.Script>();

function run(file: string, window: vm.Context) {
  const filename = path.join(officeFolder, file);
  if (!scripts.has(file)) scripts.set(file, new vm.Script(readFileSync(filename, "utf8"), { filename }));
  scripts.get(file)!.runInContext(window);
}

/** Just enough of a browser for office.js to load its own files. It has no way to reach the network. */
function bareWindow() {
  const head = {
    appendChild(script: { src: string; onload?: () => void }) {
      setTimeout(() => {
        run(script.src.replace("/office/", ""), window);
        script.onload?.();
      });
    },
  };
  const window: vm.Context = vm.createContext({
    ...{ console, performance, clearTimeout, clearInterval },
    // office.js leaves long timers running, which must not keep jest alive.
    setTimeout: (callback: () => void, delay = 0) => setTimeout(callback, delay)[delay > 1000 ? "unref" : "ref"](),
    setInterval: (callback: () => void, delay: number) => setInterval(callback, delay).unref(),
    name: "",
    history: {},
    navigator: { userAgent: "" },
    location: { href: "http://localhost/", protocol: "http:", hash: "", search: "" },
    addEventListener() {},
    document: {
      getElementsByTagName: (tag: string) => (tag === "script" ? [{ src: "/office/office.js" }] : [head]),
      createElement: () => ({ setAttribute() {} }),
      addEventListener() {},
    },
  });
  vm.runInContext("var window = this, self = this, top = this, parent = this;", window);
  return window;
}

/**
 * Opens a workbook in the strict host, and points the globals Excel, Office and OfficeExtension at it through
 * Microsoft's unmodified office.js. It declares ExcelApi 1.7 unless told otherwise, and calculates no formulas.
 *
 *     const excel = await openExcel({ sheets: { Data: [["Price", 4]] }, selection: "Data!B1" });
 *     excel.switches.cellEditMode = true;
 *     expect(excel.values("Data!A1:B1")).toEqual([["Price", 4]]);
 *
 * Arrays that office.js returns belong to another realm: `toEqual` accepts them, `toStrictEqual` does not.
 */
export async function openExcel(options: ExcelOptions = {}): Promise<Host> {
  const host = new Host(new MemoryEngine());
  await host.load(options);
  if (options.selection) host.select(options.selection);

  const window = bareWindow();
  connect(window, host, options);
  run("office.js", window);
  await window.Office.onReady();
  enforceVersion(window);
  Object.assign(globalThis, { Excel: window.Excel, Office: window.Office, OfficeExtension: window.OfficeExtension });

  Object.assign(host.switches, options.switches);
  host.roundTrips = 0;
  return host;
}

/** Resolves once the events raised so far have reached their handlers. */
export async function eventsDelivered(): Promise<void> {
  for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => setTimeout(resolve));
}
