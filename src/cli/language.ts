import { type Language, languageOf } from "../messages";

/** The language of --lang, or else of the locale. Windows sets none of the variables, so Intl is asked last. */
export function languageFor(args: string[], { LC_ALL, LC_MESSAGES, LANG }: NodeJS.ProcessEnv): Language {
  const words = args.flatMap((word) => (word.startsWith("--lang=") ? word.split("=") : word));
  const chosen = words.includes("--lang") ? words[words.lastIndexOf("--lang") + 1] : undefined;
  return languageOf(chosen || LC_ALL || LC_MESSAGES || LANG || Intl.DateTimeFormat().resolvedOptions().locale);
}
