// Serves the preview, the add-in, office.js and the examples, on loopback only.
const fs = require("node:fs/promises");
const http = require("node:http");
const path = require("node:path");
const { root } = require("./steps");

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".css": "text/css",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

const CDN_TAG = /<script[^>]*appsforoffice\.microsoft\.com[^>]*><\/script>/;
const LOCAL_TAGS = ["/connect.js", "/office/office.js", "/enforce.js"]
  .map((url) => `<script src="${url}"></script>`)
  .join("");

// Files, because the pane keeps its content security policy here. Breaking it is an uncaught error, which tests see.
const SCRIPTS = {
  "/connect.js": `parent.preview.connect(window);
    addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI }) => {
      throw new Error("The policy's " + effectiveDirective + " blocked " + blockedURI);
    });`,
  "/enforce.js": "Office.onReady().then(() => parent.preview.enforceVersion(window));",
};

/** Its content never changes, so a browser may keep it, and what it has compiled from it. */
const LASTING = /^\/office\/|\.[\da-f]{8}\.\w+$/;

async function contentAt(pathname, addin, more) {
  const folders = {
    ...more,
    "/addin/": addin,
    "/office/": path.join(root, "node_modules/@microsoft/office-js/dist"),
    "/examples/": path.join(root, "examples"),
    "/": path.join(root, "dist/preview"),
  };
  if (pathname in SCRIPTS) return SCRIPTS[pathname];
  if (pathname === "/examples.json") {
    return JSON.stringify((await fs.readdir(folders["/examples/"])).filter((name) => /\.(xlsx|csv)$/.test(name)));
  }
  const [prefix, folder] = Object.entries(folders).find(([start]) => pathname.startsWith(start));
  const file = path.join(folder, pathname.slice(prefix.length));
  if (!file.startsWith(folder + path.sep)) throw new Error("Outside the served folders.");
  const content = await fs.readFile(file);
  return folder === addin && file.endsWith(".html") ? String(content).replace(CDN_TAG, LOCAL_TAGS) : content;
}

/** Resolves to the server and its address. Port 0 is any free port. `more` are further folders, by their paths. */
function serve({ port = 0, addin = process.env.ADDIN_DIR ?? path.join(root, "dist/addin"), more = {} } = {}) {
  const server = http.createServer(async (request, response) => {
    try {
      const pathname = decodeURIComponent(request.url.split("?")[0]).replace(/^\/$/, "/index.html");
      const content = await contentAt(pathname, path.resolve(addin), more);
      if (LASTING.test(pathname)) response.setHeader("Cache-Control", "max-age=3600, immutable");
      response.writeHead(200, { "Content-Type": TYPES[path.extname(pathname)] ?? "application/octet-stream" });
      response.end(content);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  return new Promise((resolve, reject) => {
    server.once("error", reject);
    server.listen(port, "127.0.0.1", () => resolve({ server, url: `http://127.0.0.1:${server.address().port}/` }));
  });
}

module.exports = { serve };
