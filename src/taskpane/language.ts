import { type Language, languageOf, loadMessages } from "../messages";
import type { Wording } from "./shared/messages";

/** Kept in the browser, not the workbook: a language belongs to a person, and workbooks get shared. */
const KEY = "transportSolver.language.1";

export async function wordingIn(language: Language): Promise<Wording> {
  return { language, messages: await loadMessages(language) };
}

/** The language that the user last switched to, or else that of `tag`. */
export function preferredLanguage(tag: string | undefined): Language {
  try {
    return languageOf(localStorage.getItem(KEY) ?? tag);
  } catch {
    return languageOf(tag);
  }
}

export function rememberLanguage(language: Language): void {
  try {
    localStorage.setItem(KEY, language);
  } catch {
    // Where storage is blocked, the choice lasts until the pane closes.
  }
}
