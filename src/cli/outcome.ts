import type { Messages } from "../messages";

export const EXIT = { answered: 0, infeasible: 1, refused: 2, crashed: 3 };

/** What a command has to say, both to a program and to a person. */
export interface Outcome {
  exitCode: number;
  json: object;
  /** Made only when it is wanted, as it can be long. */
  lines: () => string[];
  warnings: string[];
  /** Why the sheet was read as it was. */
  why?: () => string[];
}

export interface Output {
  stdout: string;
  stderr: string;
  exitCode: number;
}

/** What every command is given. */
export interface Context {
  messages: Messages;
  finish: (outcome: Outcome) => void;
}

export function refusal(status: "unclear" | "invalid", message: string, details: object = {}): Outcome {
  const json = { status, message, warnings: [], ...details };
  return { exitCode: EXIT.refused, json, lines: () => message.split("\n"), warnings: [] };
}

/** Puts these warnings before the outcome's own. */
export function withWarnings(outcome: Outcome, first: string[]): Outcome {
  if (first.length === 0) return outcome;
  const warnings = [...first, ...outcome.warnings];
  return { ...outcome, json: { ...outcome.json, warnings }, warnings };
}

/** With --explain, the reasons come first, so that the total stays in view. */
export function explained(outcome: Outcome, why: string[]): Outcome {
  return { ...outcome, json: { ...outcome.json, explanation: why }, lines: () => [...why, "", ...outcome.lines()] };
}

/** A program reads the `verdict` of `compare` first, so a failure has one too. */
export function withVerdict(outcome: Outcome): Outcome {
  return { ...outcome, json: { verdict: "unsupported", findings: [], ...outcome.json } };
}

export function isOutcome(value: object): value is Outcome {
  return "exitCode" in value;
}

/** Control characters and changes of direction, with which a label could take over the terminal. */
const UNSAFE = /[\p{Cc}\u2028-\u202E\u2066-\u2069]/gu;

export function printable(text: string): string {
  return text.replace(UNSAFE, " ");
}

export function asJson({ json, exitCode }: Outcome): Output {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return { stdout: `${JSON.stringify(json).replace(UNSAFE, escape)}\n`, stderr: "", exitCode };
}

export function asText({ lines, warnings, exitCode }: Outcome, messages: Messages): Output {
  const joined = (texts: string[]): string => texts.map((text) => `${printable(text)}\n`).join("");
  const body = joined(lines());
  const cautions = joined(warnings.map((text) => messages.cli.warning({ text })));
  return exitCode < EXIT.refused
    ? { stdout: body, stderr: cautions, exitCode }
    : { stdout: "", stderr: cautions + body, exitCode };
}
