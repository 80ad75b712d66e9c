import { sameName } from "../book";
import { found, invalidArgument } from "../errors";
import { ApiObject } from "../protocol";

export type Check = (value: unknown) => boolean;

export const isBoolean: Check = (value) => typeof value === "boolean";
export const isText: Check = (value) => typeof value === "string";
export const isColor: Check = (value) => typeof value === "string" && /^(#?[\da-f]{6}|[a-z]+)$/i.test(value);

export function between(low: number, high: number): Check {
  return (value) => typeof value === "number" && value >= low && value <= high;
}

export function oneOf(...choices: string[]): Check {
  return (value) => choices.includes(value as string);
}

export function checked<T>(value: T, check: Check): T {
  if (!check(value)) throw invalidArgument();
  return value;
}

export interface Property {
  check: Check;
  get(): unknown;
  set(value: never): void;
}

/** An object of plain properties, each of which refuses values that Excel would. */
export class Properties extends ApiObject {
  protected define(properties: Record<string, Property>): void {
    for (const [name, { check, get, set }] of Object.entries(properties)) {
      this.scalars.push(name);
      Object.defineProperty(this, name, { get, set: (value) => set(checked(value, check) as never) });
    }
  }
}

export abstract class Collection<Item extends ApiObject> extends ApiObject {
  abstract override items(): Item[];
  /** The names and ids that an item answers to. */
  protected abstract keysOf(item: Item): string[];

  GetItemOrNullObject(key: string): Item | null {
    checked(key, isText);
    return this.items().find((item) => this.keysOf(item).some((own) => sameName(own, key))) ?? null;
  }

  GetItem(key: string): Item {
    return found(this.GetItemOrNullObject(key));
  }

  GetItemAt(index: number): Item {
    return found(this.items()[index]);
  }

  GetCount(): number {
    return this.items().length;
  }
}
