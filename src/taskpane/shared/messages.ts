import { createContext, useContext } from "react";
import { en, type Language, type Messages } from "../../messages";

export interface Wording {
  language: Language;
  messages: Messages;
}

/** Text that is kept for later, and so is worded only when it is shown. */
export type Phrase = (messages: Messages) => string;

export const ENGLISH: Wording = { language: "en", messages: en };

export const WordingContext = createContext(ENGLISH);

export function useMessages(): Messages {
  return useContext(WordingContext).messages;
}

/** For a worker, which cannot be sent the messages and loads its own. */
export function useLanguage(): Language {
  return useContext(WordingContext).language;
}
