import type { Messages } from "../messages";

type Words = Messages["functions"];
export type FunctionId = keyof Words["help"];

interface Parameter {
  name: string;
  description: string;
  type: "any";
  dimensionality: Dimensionality;
  optional: boolean;
}

type Dimensionality = "scalar" | "matrix";

/** What Excel reads from functions.json. */
export interface Metadata {
  functions: {
    id: string;
    name: string;
    description: string;
    helpUrl: string;
    parameters: Parameter[];
    result: { type: "any"; dimensionality: Dimensionality };
  }[];
}

const RESULTS: Record<FunctionId, Dimensionality> = {
  PLAN: "matrix",
  COST: "scalar",
  CRITERION: "matrix",
  SHIPMENTS: "matrix",
};

export const FUNCTION_IDS = Object.keys(RESULTS) as FunctionId[];

export function metadataOf(words: Words, helpUrl: string): Metadata {
  // Typed as numbers, marks such as x would never arrive.
  const parameter = (name: keyof Words["parameters"], dimensionality: Dimensionality, optional = false): Parameter => ({
    name,
    description: words.parameters[name],
    type: "any",
    dimensionality,
    optional,
  });
  const parameters = [
    parameter("costs", "matrix"),
    parameter("supply", "matrix"),
    parameter("demand", "matrix"),
    parameter("sense", "scalar", true),
    parameter("capacities", "matrix", true),
  ];
  return {
    functions: FUNCTION_IDS.map((id) => ({
      id,
      name: id,
      description: words.help[id],
      helpUrl,
      parameters,
      result: { type: "any", dimensionality: RESULTS[id] },
    })),
  };
}
