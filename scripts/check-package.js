// Packs the project, installs it in an empty folder, and uses the command line, `serve` and the typed library there.
// Give a tarball or a git URL to check that instead.
const assert = require("node:assert/strict");
const { execFileSync, spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const https = require("node:https");
const net = require("node:net");
const os = require("node:os");
const path = require("node:path");
const { text } = require("node:stream/consumers");
const { loadSource } = require("./source");
const { root } = require("./steps");

const MOST_BYTES = 15e6;

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "transport-solver-"));
const installed = path.join(folder, "node_modules/transport-solver");
const command = path.join(folder, "node_modules/.bin/transport-solver");

const output = (program, args, cwd = folder) =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

function pack() {
  output("npm", ["pack", "--silent", "--pack-destination", folder], root);
  const tarball = path.join(folder, fs.readdirSync(folder)[0]);
  assert.ok(fs.statSync(tarball).size < MOST_BYTES);
  return tarball;
}

function install(source) {
  fs.writeFileSync(path.join(folder, "package.json"), '{ "private": true }');
  output("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", source]);
  const files = fs.readdirSync(installed, { recursive: true });
  const allowed = /^(lib\b|dist$|dist\/addin\b|node_modules\b|package\.json$|README|LICENSE$)/;
  const strays = files.filter((file) => !allowed.test(file) || /(^|\/)office(\.debug)?\.js$/.test(file));
  assert.deepEqual(strays, []);
}

function checkCommandLine() {
  const solve = (...options) => output(command, ["solve", path.join(root, "examples/paper.xlsx"), ...options]);
  assert.equal(JSON.parse(solve("--json", "--out", "plan.xlsx")).total, 2953);
  assert.ok(fs.readFileSync(path.join(folder, "plan.xlsx")).includes("xl/media/image1.png"));
  fs.writeFileSync(
    path.join(folder, "plants.csv"),
    "Plant,Latitude,Longitude,Supply\nLeeds,53.8,-1.5,9\nBath,51.4,-2.4,9",
  );
  fs.writeFileSync(path.join(folder, "towns.csv"), "Town,Latitude,Longitude,Demand\nYork,54,-1.1,5\nDover,51.1,1.3,5");
  output(command, ["solve", "plants.csv", "towns.csv", "--rate", "1", "--picture", "map.svg"]);
  assert.match(fs.readFileSync(path.join(folder, "map.svg"), "utf8"), /Natural Earth/);
  const placed = output(command, ["solve", path.join(root, "examples/orders.xlsx"), "--new-sites", "1", "--json"]);
  assert.ok(JSON.parse(placed).towns.some(({ town }) => town === "Würzburg, Bavaria, Germany"));
  const { LANGUAGES } = loadSource("src/messages");
  const answers = Object.keys(LANGUAGES).map((language) => solve("--lang", language));
  for (const answer of answers) assert.match(answer, /2\D953/);
  assert.equal(new Set(answers).size, answers.length);
  const model = output(command, ["solve", path.join(root, "examples/fixed-charge.xlsx"), "--json"]);
  assert.equal(JSON.parse(model).total, 3245);
}

function checkLibrary() {
  const program = `import { solve } from "transport-solver";
    const solution = solve({ costs: [[4, 6], [5, 3]], supply: [10, 10], demand: [10, 10] });
    if (solution.status === "optimal") console.log(solution.total.toFixed());
    // @ts-expect-error Supplies are numbers.
    export const wrong = () => solve({ costs: [[1]], supply: "1", demand: [1] });`;
  for (const file of ["use.mts", "use.cts"]) fs.writeFileSync(path.join(folder, file), program);
  output(process.execPath, [
    require.resolve("typescript/bin/tsc"),
    "--strict",
    "--module",
    "node20",
    "use.mts",
    "use.cts",
  ]);
  for (const file of ["use.mjs", "use.cjs"]) assert.equal(output(process.execPath, [file]), "70\n");
}

async function freePort() {
  const probe = net.createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

async function checkServe() {
  const port = await freePort();
  const env = { ...process.env, HOME: folder };
  const server = spawn(command, ["serve", "--port", port], { env, stdio: ["ignore", "pipe", "inherit"] });
  try {
    await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    const ca = fs.readFileSync(path.join(folder, ".transport-solver/localhost.crt"));
    const get = async (url, type) => {
      const [response] = await once(https.get(url, { ca, family: 4 }), "response");
      assert.equal(response.statusCode, 200, url);
      if (type) assert.equal(response.headers["content-type"], type);
      return text(response);
    };
    const home = `https://localhost:${port}/`;
    const urls = (await get(`${home}manifest.xml`)).match(/https:[^"]+/g);
    assert.ok(urls.includes(`${home}taskpane.html`) && urls.every((url) => url.startsWith(home)));
    for (const url of urls) await get(url);
    assert.match(await get(`${home}manual/index.html`), /src="images\/steps\.png"/);
    await get(`${home}manual/images/steps.png`, "image/png");
    const engine = fs.readdirSync(path.join(installed, "dist/addin")).find((file) => file.endsWith(".wasm"));
    await get(home + engine, "application/wasm");
  } finally {
    server.kill();
  }
}

async function check() {
  install(process.argv[2] ?? pack());
  checkCommandLine();
  checkLibrary();
  await checkServe();
  console.log("The installed package works: command line, library and serve.");
}

check().finally(() => fs.rmSync(folder, { recursive: true }));
