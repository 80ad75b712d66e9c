import { elementsIn, textOf } from "./xml";

/** The unpacked parts of an .xlsx file. Each is read once, however many others point at it. */
export class Parts {
  private readonly unread: Map<string, Uint8Array>;

  constructor(parts: Map<string, Uint8Array>) {
    this.unread = new Map([...parts].map(([path, part]) => [path.toLowerCase(), part]));
  }

  take(path: string, mostBytes = Infinity): string {
    const part = this.unread.get(path);
    this.unread.delete(path);
    return part && part.length <= mostBytes ? textOf(part) : "";
  }

  /** The paths of the parts of one kind that a part points at, by their ids. */
  related(from: string, kind: string): Map<string | undefined, string> {
    return new Map(
      elementsIn(this.take(from.replace(/([^/]*)$/, "_rels/$1.rels")), "Relationship")
        .filter(({ Type }) => Type?.endsWith(`/${kind}`))
        .map(({ Id, Target = "" }) => [Id, pathOf(Target, from)]),
    );
  }

  /** `position` is a sheet's place in the workbook, from 0. */
  takeSheets(): { name: string; path: string; position: number }[] {
    const [workbook = "xl/workbook.xml"] = this.related("", "officeDocument").values();
    const paths = this.related(workbook, "worksheet");
    return elementsIn(this.take(workbook), "sheet").flatMap(({ name, id }, position) => {
      const path = paths.get(id);
      return name && path ? [{ name, path, position }] : [];
    });
  }
}

function pathOf(target: string, from: string): string {
  const steps = target.startsWith("/") ? [] : from.split("/").slice(0, -1);
  for (const step of target.toLowerCase().split("/")) {
    if (step === "..") steps.pop();
    else if (step && step !== ".") steps.push(step);
  }
  return steps.join("/");
}
