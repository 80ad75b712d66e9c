import { elementsIn, textOf } from "../xml";

/** The unpacked parts of an .xlsx file. Each is read once, however many others point at it. */
export class Parts {
  private readonly unread: Map<string, Uint8Array>;

  constructor(parts: Map<string, Uint8Array>) {
    this.unread = new Map([...parts].map(([path, part]) => [path.toLowerCase().replace(/\\/g, "/"), part]));
  }

  take(path: string, mostBytes = Infinity): string {
    const part = this.unread.get(path);
    this.unread.delete(path);
    return part && part.length <= mostBytes ? textOf(part) : "";
  }

  /** Gives the paths of the parts of one kind that a part points at, by their ids. */
  linksOf(from: string): (kind: string) => Map<string | undefined, string> {
    const links = elementsIn(this.take(from.replace(/([^/]*)$/, "_rels/$1.rels")), "Relationship");
    return (kind) =>
      new Map(
        links.filter(({ Type }) => Type?.endsWith(`/${kind}`)).map(({ Id, Target = "" }) => [Id, pathOf(Target, from)]),
      );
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
