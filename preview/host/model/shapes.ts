import type { Book } from "../book";
import { hostGap, invalidArgument } from "../errors";
import type { Picture } from "../look";
import { between, type Check, checked, Collection, isBoolean, isText, Properties, type Property } from "./properties";

const POINTS_PER_PIXEL = 0.75;

class Shape extends Properties {
  readonly Id: string;
  readonly Type = "Image";

  constructor(
    private readonly book: Book,
    private readonly sheet: string,
    readonly picture: Picture,
  ) {
    super();
    this.Id = picture.id;
    this.scalars.push("Id", "Type");
    const distance = between(0, Infinity);
    this.define({
      Name: this.field("name", isText),
      Left: this.field("left", distance),
      Top: this.field("top", distance),
      Width: { ...this.field("width", distance), set: (width) => this.resize("width", "height", width) },
      Height: { ...this.field("height", distance), set: (height) => this.resize("height", "width", height) },
      LockAspectRatio: this.field("lockAspectRatio", isBoolean),
      AltTextTitle: this.field("altTextTitle", isText),
      AltTextDescription: this.field("altTextDescription", isText),
    });
  }

  override identity(): object {
    return { Id: this.Id };
  }

  Delete(): void {
    const look = this.book.restyle(this.sheet);
    look.pictures = look.pictures.filter((picture) => picture !== this.picture);
  }

  private field(key: keyof Picture, check: Check): Property {
    return { check, get: () => this.picture[key], set: (value) => this.change({ [key]: value }) };
  }

  private resize(side: "width" | "height", other: "width" | "height", size: number): void {
    const scale = this.picture.lockAspectRatio ? size / this.picture[side] : 1;
    this.change({ [side]: size, [other]: this.picture[other] * scale });
  }

  private change(change: Partial<Picture>): void {
    this.book.restyle(this.sheet);
    Object.assign(this.picture, change);
  }
}

export class Shapes extends Collection<Shape> {
  constructor(
    private readonly book: Book,
    private readonly sheet: string,
  ) {
    super();
  }

  items(): Shape[] {
    return this.book.look(this.sheet).pictures.map((picture) => new Shape(this.book, this.sheet, picture));
  }

  /** Takes bare base64: Excel refuses a data URL. */
  AddImage(base64: string): Shape {
    if (checked(base64, isText).startsWith("/9j/")) throw hostGap("JPEG images");
    if (!/^iVBORw0KGgo[A-Za-z\d+/]{21,}=*$/.test(base64)) throw invalidArgument();
    const header = new DataView(Uint8Array.from(atob(base64.slice(0, 32)), (byte) => byte.charCodeAt(0)).buffer);
    const { pictures } = this.book.restyle(this.sheet);
    const picture: Picture = {
      id: this.book.newId(),
      name: `Picture ${pictures.length + 1}`,
      base64,
      left: 0,
      top: 0,
      width: header.getUint32(16) * POINTS_PER_PIXEL,
      height: header.getUint32(20) * POINTS_PER_PIXEL,
      lockAspectRatio: false,
      altTextTitle: "",
      altTextDescription: "",
    };
    pictures.push(picture);
    return new Shape(this.book, this.sheet, picture);
  }

  protected keysOf({ picture }: Shape): string[] {
    return [picture.id, picture.name];
  }
}
