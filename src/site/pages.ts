import type { Metadata } from "../functions/metadata";
import { type Language, LANGUAGES, type Messages } from "../messages";
import { localised } from "./address";
import { secured } from "./policy";

const NAME = "Transport Solver";

const STYLE = `
:root { color-scheme: light dark; }
body { font: 16px/1.5 "Segoe UI", system-ui, sans-serif; max-width: 44em; margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere; }
nav { text-align: right; }
h1 img { vertical-align: middle; margin-right: 0.4em; }
h2 { margin-top: 1.6em; }
li, dd { margin-bottom: 0.6em; }
[download] { display: inline-block; padding: 0.6em 1.2em; border: 1px solid transparent; border-radius: 4px; background: #0f6cbd; color: white; text-decoration: none; }`;

const escaped = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const tag = (name: string, text: string): string => `<${name}>${escaped(text)}</${name}>`;

function page(language: Language, head: string, body: string): string {
  return secured(`<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>${NAME}</title>
${head}
</head>
<body>${body}</body>
</html>
`);
}

function functionList({ functions }: Metadata): string {
  const term = (name: string, text: string): string => `<dt>${tag("code", name)}</dt>${tag("dd", text)}`;
  const { parameters } = functions[0];
  const signature = parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(", ");
  return `<dl>${functions.map(({ name, description }) => term(`TRANSPORT.${name}(${signature})`, description)).join("\n")}</dl>
<hr /><dl>${parameters.map(({ name, description }) => term(name, description)).join("\n")}</dl>`;
}

/** Offers the manifest, and is the help that the manifest and the sheet functions link to. */
export function landingPage(language: Language, { site, functions }: Messages, metadata: Metadata): string {
  const links = (Object.keys(LANGUAGES) as Language[])
    .filter((other) => other !== language)
    .map((other) => `<a href="${localised("index.html", other)}" lang="${other}">${LANGUAGES[other]}</a>`);
  const places = [...Object.values(site.places), site.admin];
  const body = `<nav>${links.join(" ")}</nav>
<main>
<h1><img src="assets/icon-80.png" alt="" width="40" height="40" />${NAME}</h1>
${tag("p", site.about)}${tag("p", site.privacy)}
<p><a href="manifest.xml" download>${escaped(site.download)}</a></p>
${tag("h2", site.installHeading)}${tag("p", site.manifest)}
<ul>${places.map((text) => tag("li", text)).join("\n")}</ul>
${tag("p", site.versions)}${tag("p", site.untested)}
${tag("h2", site.useHeading)}${tag("p", site.use)}
<h2 id="functions">${escaped(functions.helpTitle)}</h2>
${functionList(metadata)}
</main>`;
  return page(language, `<link rel="icon" href="assets/icon-32.png" />\n<style>${STYLE}</style>`, body);
}

/** Where Excel runs the sheet functions, when it has a browser for them. */
export function functionsPage(language: Language): string {
  const scripts = [
    "https://appsforoffice.microsoft.com/lib/1/hosted/custom-functions-runtime.js",
    localised("functions.js", language),
  ];
  return page(language, scripts.map((script) => `<script src="${script}"></script>`).join("\n"), "");
}
