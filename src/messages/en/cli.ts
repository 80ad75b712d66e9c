import { list } from "./grammar";

const RANGES = {
  costs: "Costs",
  from: "from",
  to: "to",
  places: "places",
  supply: "supply",
  demand: "demand",
  capacities: "capacities",
  minimums: "minimums",
};

export const cli = {
  help: {
    program: "Finds the best shipping plan for a table of supplies, demands and prices, and proves it.",
    solve: "solve the table, route list or Solver model in a workbook or CSV file",
    steps: "show the contour method on that table, step by step",
    compare: "hold a sheet's plan against the optimum, and check its Solver model for mistakes",
    comparedPlan: "the plan to compare, such as B9:F12, if it is not in Solver's cells",
    start: "how to build the start plan",
    rule: "how to choose the entering cell",
    potentials: "add the potentials U and V to each table",
    plan: "check a plan of your own, such as B9:F12, and go on from it",
    file: "an .xlsx or .csv file, which is never changed",
    sheet: "the sheet that holds the table",
    costs: "the prices, such as B2:F5 or Prices!B2:F5",
    supply: "the supplies, as a row or a column",
    demand: "the demands, as a row or a column",
    capacities: "the most that each route may carry",
    minimums: "the least that each route must carry",
    from: "a route list's column of starting places",
    to: "a route list's column of end places",
    places: "a route list's places, with their supplies and demands",
    around: "a cell of the problem to solve, on a sheet that has several",
    assignment: "the prices stand alone: pair each row with one column",
    maximize: "find the greatest total",
    minimize: "find the least total",
    out: "write the table and its report to a new .xlsx workbook",
    force: "let an existing file be replaced",
    sensitivity: "add other best plans, price ranges and the worth of one more unit",
    route: "give the price range of one route, such as Leeds,York",
    picture: "draw the flows in a new .svg file",
    json: "print one JSON object, also on failure",
    lang: "the language to answer in",
    version: "print the version",
    help: "show help for a command",
    serve: "host the add-in on this computer, for Excel to load",
    port: "the port to listen on",
    cert: "a certificate of your own for localhost, as a PEM file",
    key: "its private key, as a PEM file",
  },
  headings: { "Usage:": "Usage:", "Arguments:": "Arguments:", "Options:": "Options:", "Commands:": "Commands:" },
  choices: (text: string, choices: string[]): string => `${text} (${choices.join(", ")})`,
  byDefault: (text: string, value: string): string => `${text}; ${value} by default`,
  unknownCommand: (name: string): string => `There is no command ${name}.`,
  unknownOption: (name: string): string => `There is no option ${name}.`,
  didYouMean: (problem: string, names: string): string => `${problem} Did you mean ${names}?`,
  noFile: "Name a file, as in: transport-solver solve FILE",
  noValue: (option: string): string => `The option ${option} needs a value.`,
  badValue: (option: string, value: string, choices: string): string =>
    `The option ${option} cannot be ${value}. Choose from: ${choices}.`,
  conflict: (one: string, other: string): string => `The options ${one} and ${other} cannot be used together.`,
  tooManyArguments: "There are too many arguments. Put a name with spaces in quotation marks.",

  serve: {
    running: (url: string): string => `Transport Solver is being served at ${url}`,
    trust: (certificate: string): string =>
      `Excel must trust this certificate, which is for localhost only: ${certificate}. To trust it, run this once:`,
    trustByHand: (certificate: string): string =>
      `Your browser must trust this certificate, which is for localhost only: ${certificate}. Import it in the browser's settings.`,
    add: (manifest: string): string => `Save the manifest from ${manifest} and add it to Excel:`,
    stop: "Keep this running while you use the add-in. Press Ctrl+C to stop.",
    badPort: (port: string): string => `${port} is not a port. Give --port a whole number from 1 to 65535.`,
    portTaken: (port: string): string =>
      `Port ${port} is taken by another program. Stop that program, or choose another port with --port.`,
    cannotListen: (port: string, code: string): string =>
      `Port ${port} could not be opened (${code}). Choose another with --port.`,
    certAndKey: "Give --cert and --key together, or neither.",
    badCertificate: (cert: string, key: string): string =>
      `${cert} and ${key} are not a certificate and its key. Give two PEM files that belong together.`,
    cannotKeep: (folder: string, code: string): string =>
      `A certificate could not be kept in ${folder} (${code}). Give your own with --cert and --key.`,
    notBuilt: "The add-in has not been built. In the project's folder, run: npm run build",
  },

  usage: (problem: string): string => `${problem}\nRun transport-solver --help to see the commands and their options.`,
  noCommand: "Name a command, as in: transport-solver solve FILE",
  unexpected: (reason: string): string => `Transport Solver failed through a fault of its own: ${reason}`,

  missing: (file: string): string => `There is no file ${file}. Check the name and the folder.`,
  notAFile: (file: string): string => `${file} is not a file. Name an .xlsx or .csv file.`,
  unreadable: (file: string, code: string): string =>
    `${file} could not be opened (${code}). Check that you are allowed to read it.`,
  noSuchSheet: (sheet: string, sheets: string[]): string =>
    `There is no sheet named ${sheet}. The file has ${list(sheets)}.`,
  severalSheets: (sheets: string[]): string => `There are tables on ${list(sheets)}. Choose one with --sheet.`,
  severalModels: (sheets: string[]): string => `There are Solver models on ${list(sheets)}. Choose one with --sheet.`,
  namePlan: "Name it with --plan, as in: --plan B9:F12",
  differingRoutes: "Routes that differ",
  otherSheets: (used: string, others: string[]): string =>
    `The active sheet, ${used}, was used. To solve ${others.length === 1 ? "the table" : "a table"} on ${list(others)}, use --sheet.`,
  useSolve: "On the command line, that is: transport-solver solve FILE",
  noStepsForLists: "The contour method works on a table of sources and destinations, and this is a list of routes.",
  nameRanges:
    "Name the ranges with --costs, --supply and --demand, or for a route list with --from, --to, --costs and --places.",
  candidates: "These would fit:",

  wrongEnding: (file: string, option: string, ending: string): string =>
    `${option} writes an ${ending} file, so ${file} must end in ${ending}.`,
  outIsInput: (file: string, option: string): string =>
    `${file} is the input, which is never changed. Give ${option} another name.`,
  outExists: (file: string, option: string): string =>
    `${file} already exists. Give ${option} another name, or add --force to replace it.`,
  outFailed: (file: string, code: string): string =>
    `${file} could not be written (${code}). Check that its folder exists, that you may write there, and that it is not open in Excel.`,
  written: (file: string): string => `The report is in ${file}.`,
  drawn: (file: string): string => `The picture is in ${file}.`,
  noSuchRoute: (pair: string): string =>
    `There is no route ${pair}. Give --route the names of its two ends, with a comma between them.`,
  nameRoute: "For the price range of one route, add --route FROM,TO.",

  ranges: (ranges: [name: keyof typeof RANGES, address: string][]): string =>
    ranges.map(([name, address]) => `${RANGES[name]} ${address}`).join(", "),
  total: (label: string, total: string): string => `${label}: ${total} (proven optimal)`,
  warning: (text: string): string => `Warning: ${text}`,
};
