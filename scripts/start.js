const { serve } = require("./server");
const { installMissing, run } = require("./steps");

const USUAL_PORT = 3100;

installMissing();
console.log("Building the add-in, the preview and the command line.");
run("npm run --silent build:lib");
run("npx webpack --mode development");

serve({ port: Number(process.env.PORT ?? USUAL_PORT) })
  .catch(() => serve())
  .then(({ url }) => console.log(`\nTransport Solver is ready: open ${url}\nPress Ctrl+C to stop.`));
