import { ApiError, hostGap } from "./errors";

// The batches that office.js sends. Members of the object model carry their names on the wire, which are PascalCase.

const Action = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 };
const Path = { root: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6, null: 7 };

interface Arguments {
  Arguments?: unknown[];
  ReferencedObjectPathIds?: number[];
}

interface Query {
  Select?: string[];
  Expand?: string[];
  Skip?: number;
  Top?: number;
}

interface Step {
  Id: number;
  ActionType: number;
  Name: string;
  ObjectPathId: number;
  ArgumentInfo?: Arguments;
  QueryInfo?: Query;
}

export interface Batch {
  Actions: Step[];
  ObjectPaths: Record<
    number,
    { ObjectPathType: number; Name: string; ParentObjectPathId: number; ArgumentInfo?: Arguments }
  >;
}

export abstract class ApiObject {
  /** What `load()` gives when it names no property. */
  readonly scalars: string[] = [];
  /** Set while office.js holds on to the object between batches. */
  referenceId?: string;

  /** What office.js needs to find the object again. */
  identity(): object {
    return {};
  }

  /** Present in collections. */
  items?(): ApiObject[];
}

/** office.js calls this by itself when it starts in a browser. */
class StartUpService extends ApiObject {
  NotifyActionHandlerReady(): void {}
}

function member(owner: ApiObject, name: string): unknown {
  if (!(name in owner)) throw hostGap(`${owner.constructor.name}.${name}`);
  return Reflect.get(owner, name);
}

function call(owner: ApiObject, name: string, values: unknown[]): unknown {
  return Reflect.apply(member(owner, name) as () => unknown, owner, values);
}

function identify(object: ApiObject | null): object | null {
  return object && { _ReferenceId: object.referenceId, ...object.identity() };
}

function load(object: ApiObject | null, { Select = [], Expand = [], Skip = 0, Top = Infinity }: Query): object | null {
  if (!object) return null;
  if (object.items) {
    const ofItems = Select.filter((path) => path !== "items").map((path) => path.replace(/^items\//, ""));
    const items = object.items().slice(Skip, Skip + Top);
    return { _Items: items.map((item) => load(item, { Select: ofItems, Expand })) };
  }
  const paths = (Select.length ? Select : ["*"]).flatMap((path) => (path === "*" ? object.scalars : [path]));
  const nested = new Map<string, string[]>();
  for (const path of [...paths, ...Expand]) {
    const [head, ...rest] = path.trim().split("/");
    const name = head[0].toUpperCase() + head.slice(1);
    nested.set(name, [...(nested.get(name) ?? []), ...(rest.length ? [rest.join("/")] : [])]);
  }
  const loaded = [...nested].map(([name, below]) => {
    const value = name === "IsNullObject" ? false : member(object, name);
    return [name, value instanceof ApiObject ? load(value, { Select: below }) : value];
  });
  return { ...identify(object), ...Object.fromEntries(loaded) };
}

/** Runs batches against an object model. A failed batch keeps its earlier steps and skips the rest. */
export class Interpreter {
  private readonly references = new Map<string, ApiObject>();
  private lastReference = 0;

  constructor(
    private readonly root: ApiObject,
    private readonly settle: () => Promise<void>,
  ) {}

  /** `failAt` is the index of a step that fails for no reason of its own. */
  async run(batch: Batch, failAt?: { step: number; code: string }): Promise<object> {
    const objects = new Map<number, ApiObject | null>();
    const answers: { ActionId: number; value: () => unknown }[] = [];
    const TraceIds: number[] = [];
    // An object's reference id is known only after a later step, so answers are taken at the end.
    const results = (): object[] => answers.map(({ ActionId, value }) => ({ ActionId, Value: value() }));

    for (const [index, step] of batch.Actions.entries()) {
      try {
        if (index === failAt?.step) throw new ApiError(failAt.code, "There was an internal error.", 500);
        if (step.ActionType === Action.trace) TraceIds.push(step.Id);
        if (step.ActionType === Action.query) await this.settle();
        const value = this.perform(step, batch, objects);
        if (value) answers.push({ ActionId: step.Id, value });
      } catch (cause) {
        const error = cause instanceof ApiError ? cause : new ApiError("HostFault", String(cause), 500);
        const Location = step.Name || batch.ObjectPaths[step.ObjectPathId]?.Name;
        return {
          Error: {
            Code: error.code,
            Message: error.message,
            HttpStatusCode: error.status,
            Location,
            ActionIndex: index,
          },
          ProcessedResults: { Results: results() },
          TraceIds,
        };
      }
    }
    return { Results: results(), TraceIds };
  }

  private perform(step: Step, batch: Batch, objects: Map<number, ApiObject | null>): (() => unknown) | undefined {
    if (step.ActionType === Action.trace) return () => null;
    const object = this.resolve(step.ObjectPathId, batch, objects);
    if (step.ActionType === Action.instantiate) return () => identify(object);
    if (step.ActionType === Action.query) {
      const loaded = load(object, step.QueryInfo ?? {});
      return () => loaded;
    }

    const values = this.argumentsOf(step.ArgumentInfo, batch, objects);
    if (step.Name === "_KeepReference") {
      if (object) this.references.set((object.referenceId ??= `reference${++this.lastReference}`), object);
    } else if (step.Name === "_RemoveReference") {
      this.references.delete(String(values[0]));
    } else if (!object) {
      throw new ApiError("InvalidObjectPath", "The object is a null object.");
    } else if (step.ActionType === Action.method) {
      const result = call(object, step.Name, values);
      return result === undefined ? undefined : () => result;
    } else if (step.ActionType === Action.set) {
      if (!(step.Name in object) || !Reflect.set(object, step.Name, values[0])) {
        throw hostGap(`a setter for ${object.constructor.name}.${step.Name}`);
      }
    } else {
      throw hostGap(`actions of type ${step.ActionType}`);
    }
    return undefined;
  }

  private argumentsOf(info: Arguments | undefined, batch: Batch, objects: Map<number, ApiObject | null>): unknown[] {
    return (info?.Arguments ?? []).map((value, index) => {
      const path = info?.ReferencedObjectPathIds?.[index];
      return path ? this.resolve(path, batch, objects) : value;
    });
  }

  private resolve(id: number, batch: Batch, objects: Map<number, ApiObject | null>): ApiObject | null {
    if (!objects.has(id)) objects.set(id, this.follow(id, batch, objects));
    return objects.get(id) ?? null;
  }

  private follow(id: number, batch: Batch, objects: Map<number, ApiObject | null>): ApiObject | null {
    const { ObjectPathType: type, Name, ParentObjectPathId, ArgumentInfo } = batch.ObjectPaths[id];
    if (type === Path.root) return this.root;
    if (type === Path.service) return new StartUpService();
    if (type === Path.null) return null;
    if (type === Path.reference) {
      const object = this.references.get(Name);
      if (!object) throw new ApiError("InvalidObjectPath", "The object is no longer tracked.");
      return object;
    }
    const parent = this.resolve(ParentObjectPathId, batch, objects);
    if (!parent) return null;
    if (type === Path.property) return member(parent, Name) as ApiObject;
    const values = this.argumentsOf(ArgumentInfo, batch, objects);
    return call(parent, type === Path.indexer ? "GetItem" : Name, values) as ApiObject | null;
  }
}
