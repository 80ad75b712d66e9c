// The entry of functions.js. Excel for Windows runs it in a bare engine, with no page and no workers.
import { functions } from "../messages/en/functions";
import type { Arguments } from "./arguments";
import type * as Calculator from "./calculate";
import { Fault } from "./fault";
import { FUNCTION_IDS } from "./metadata";

declare const CustomFunctions: {
  associate(id: string, implementation: (...given: Arguments) => Calculator.Result): void;
  /** These two came with CustomFunctionsRuntime 1.2. */
  Error?: new (code: string, message: string) => Error;
  ErrorCode?: Record<Fault["code"], string>;
};

/** Nothing, where the engine lacks BigInt, Intl or Unicode patterns. The functions must still register, to say so. */
function loadCalculator(): typeof Calculator | undefined {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- an import's failure cannot be caught
    return typeof BigInt === "function" ? require("./calculate") : undefined;
  } catch {
    return undefined;
  }
}

function errorOf({ code, message }: Fault): Error {
  const { Error: CellError, ErrorCode } = CustomFunctions;
  return CellError && ErrorCode ? new CellError(ErrorCode[code], message) : new Error(message);
}

const calculator = loadCalculator();

for (const id of FUNCTION_IDS) {
  CustomFunctions.associate(id, (...given) => {
    const result = calculator?.calculate(id, given) ?? new Fault("notAvailable", functions.oldEngine);
    if (result instanceof Fault) throw errorOf(result);
    return result;
  });
}
