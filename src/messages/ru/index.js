// Node's import() needs the compiled file's name. This lets webpack and jest, which read the source, find it too.
module.exports = require("./index.ts");
