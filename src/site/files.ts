import { metadataOf } from "../functions/metadata";
import { type Language, LANGUAGES, loadMessages } from "../messages";
import { HOME, localised } from "./address";
import { functionsPage, landingPage } from "./pages";

/** The files that the build writes for each language, by name. */
export async function siteFiles(): Promise<Record<string, string>> {
  const files: Record<string, string> = {};
  for (const language of Object.keys(LANGUAGES) as Language[]) {
    const messages = await loadMessages(language);
    const landing = localised("index.html", language);
    const metadata = metadataOf(messages.functions, `${HOME}${landing}#functions`);
    files[landing] = landingPage(language, messages, metadata);
    files[localised("functions.json", language)] = JSON.stringify(metadata, null, 2);
    files[localised("functions.html", language)] = functionsPage(language);
  }
  return files;
}
