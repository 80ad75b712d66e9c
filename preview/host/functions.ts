import type { Metadata } from "../../src/functions/metadata";

export type Entry = number | string | boolean | null;
export type Argument = Entry | Entry[][];

/** What a function throws to show an error, as `CustomFunctions.Error`. */
export class CellError {
  constructor(
    readonly code: string,
    readonly message = "",
  ) {}
}

export interface SheetFunction {
  name: string;
  description: string;
  /** Blank cells are null, and arguments left out are undefined. */
  call(...given: (Argument | undefined)[]): Argument | CellError;
}

export interface FunctionOptions {
  namespace: string;
  /** As older builds of Excel do. */
  blanksAsZero?: boolean;
  /** Globals that the engine lacks, such as BigInt. */
  without?: string[];
}

type Implementation = (...given: unknown[]) => Argument;

const ErrorCode = { invalidValue: "#VALUE!", notAvailable: "#N/A" };
const NOT_IN_A_BARE_ENGINE = ["window", "self", "document", "navigator", "Worker", "Office", "Excel", "process"];

/** Runs an add-in's functions.js, and calls it as its functions.json says. */
export function loadFunctions(script: string, metadata: Metadata, options: FunctionOptions): SheetFunction[] {
  const { namespace, blanksAsZero, without = [] } = options;
  const implementations = new Map<string, Implementation>();
  const associate = (id: string, implementation: Implementation): void => void implementations.set(id, implementation);
  const run = new Function("CustomFunctions", ...NOT_IN_A_BARE_ENGINE, ...without, script);
  run({ associate, Error: CellError, ErrorCode });

  return metadata.functions.map(({ id, name, description, parameters, result }) => {
    const implementation = implementations.get(id);
    if (!implementation) throw new Error(`functions.js does not associate ${id}.`);
    const call: SheetFunction["call"] = (...given) => {
      const missing = parameters.some(({ optional }, index) => !optional && given[index] === undefined);
      if (missing || given.length > parameters.length) return new CellError(ErrorCode.invalidValue);
      try {
        const values = parameters.map(({ dimensionality }, index) =>
          passed(given[index], dimensionality, blanksAsZero),
        );
        const value = implementation(...values, { functionName: name });
        return fits(value, result.dimensionality) ? value : new CellError(ErrorCode.invalidValue);
      } catch (error) {
        return error instanceof CellError ? error : new CellError(ErrorCode.invalidValue);
      }
    };
    return { name: `${namespace}.${name}`, description, call };
  });
}

function passed(argument: Argument | undefined, dimensionality: string, blanksAsZero?: boolean): Argument {
  if (argument === undefined) return null;
  const range = Array.isArray(argument) ? argument : [[argument]];
  const entries = range.map((row) => row.map((entry) => entry ?? (blanksAsZero ? 0 : null)));
  if (dimensionality === "matrix") return entries;
  if (entries.flat().length > 1) throw new CellError(ErrorCode.invalidValue);
  return entries[0][0];
}

function fits(value: Argument, dimensionality: string): boolean {
  if (!Array.isArray(value)) return dimensionality === "scalar";
  return dimensionality === "matrix" && value[0]?.length > 0 && value.every((row) => row.length === value[0].length);
}
