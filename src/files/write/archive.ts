// An .xlsx file is a zip of parts that point at one another, with a list of their types.
import { constants, deflateRawSync } from "node:zlib";
import { Zip, ZipPassThrough } from "fflate";
import { element, RELATIONSHIPS, SCHEMAS } from "./markup";

const OFFICE = "application/vnd.openxmlformats-officedocument";
/** By the name of the relationship that leads to a part: where it is kept, with # for its number, and its type. */
const KINDS = {
  officeDocument: ["xl/workbook.xml", `${OFFICE}.spreadsheetml.sheet.main+xml`],
  worksheet: ["xl/worksheets/sheet#.xml", `${OFFICE}.spreadsheetml.worksheet+xml`],
  table: ["xl/tables/table#.xml", `${OFFICE}.spreadsheetml.table+xml`],
  drawing: ["xl/drawings/drawing#.xml", `${OFFICE}.drawing+xml`],
  image: ["xl/media/image#.png", "image/png"],
  styles: ["xl/styles.xml", `${OFFICE}.spreadsheetml.styles+xml`],
  sharedStrings: ["xl/sharedStrings.xml", `${OFFICE}.spreadsheetml.sharedStrings+xml`],
};
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
/** The number of the method in a zip file. */
const DEFLATE = 8;
/** Characters that are packed at a time. */
const PIECE = 1 << 18;

/** XML is made only as it is packed, and parts are packed in the order of adding. */
type Body = Uint8Array | (() => string | Iterable<string>);

export interface Part {
  kind: keyof typeof KINDS;
  /** Among the parts of its kind, from 1. */
  number: number;
  path: string;
  /** The part that points at it, and the id by which it does. */
  owner?: Part;
  id: string;
  body: Body;
}

/** Relative, since some readers take no other path. */
function targetOf({ path, owner }: Part): string {
  return !owner ? path : path.replace("xl/", owner.kind === "officeDocument" ? "" : "../");
}

function* piecesOf(body: Body): Iterable<Uint8Array> {
  if (typeof body !== "function") return yield body;
  const encoder = new TextEncoder();
  let piece = DECLARATION;
  const xml = body();
  for (const text of typeof xml === "string" ? [xml] : xml) {
    piece += text;
    if (piece.length < PIECE) continue;
    yield encoder.encode(piece);
    piece = "";
  }
  yield encoder.encode(piece);
}

/** Node deflates several times faster than fflate. Pieces that each end on a flush join into one stream. */
class Deflated extends ZipPassThrough {
  override compression = DEFLATE;

  protected override process(piece: Uint8Array, isLast: boolean): void {
    const finishFlush = isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
    this.ondata(null, deflateRawSync(piece, { level: 2, finishFlush }), isLast);
  }
}

export class Archive {
  private readonly parts: Part[] = [];

  add(kind: Part["kind"], owner: Part | undefined, body: Body): Part {
    const number = this.parts.filter((part) => part.kind === kind).length + 1;
    const id = `rId${this.parts.filter((part) => part.owner === owner).length + 1}`;
    const part = { kind, number, path: KINDS[kind][0].replace("#", String(number)), owner, id, body };
    this.parts.push(part);
    return part;
  }

  /** The file's bytes, a piece at a time. */
  *packed(): Iterable<Uint8Array> {
    const ready: Uint8Array[] = [];
    const zip = new Zip((error, bytes) => {
      if (error) throw error;
      ready.push(bytes);
    });
    for (const { path, body } of [this.types(), ...this.relationships(), ...this.parts]) {
      const entry = new Deflated(path);
      zip.add(entry);
      for (const piece of piecesOf(body)) {
        entry.push(piece);
        yield* ready.splice(0);
      }
      entry.push(new Uint8Array(), true);
    }
    zip.end();
    yield* ready;
  }

  private types(): Pick<Part, "path" | "body"> {
    const types = [
      element("Default", {
        Extension: "rels",
        ContentType: "application/vnd.openxmlformats-package.relationships+xml",
      }),
      element("Default", { Extension: "xml", ContentType: "application/xml" }),
      ...this.parts.map(({ kind, path }) => element("Override", { PartName: `/${path}`, ContentType: KINDS[kind][1] })),
    ];
    return {
      path: "[Content_Types].xml",
      body: () => element("Types", { xmlns: `${SCHEMAS}/package/2006/content-types` }, types),
    };
  }

  private relationships(): Pick<Part, "path" | "body">[] {
    return [...new Set(this.parts.map(({ owner }) => owner))].map((owner) => {
      const links = this.parts
        .filter((part) => part.owner === owner)
        .map((part) =>
          element("Relationship", { Id: part.id, Type: `${RELATIONSHIPS}/${part.kind}`, Target: targetOf(part) }),
        );
      return {
        path: (owner?.path ?? "").replace(/[^/]*$/, "_rels/$&.rels"),
        body: () => element("Relationships", { xmlns: `${SCHEMAS}/package/2006/relationships` }, links),
      };
    });
  }
}
