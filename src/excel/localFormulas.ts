// Desktop Excel gives a name's formula as the user would type it, and does not say in which language or region.

/**
 * The functions that names are mostly made of, in Russian, Spanish, Portuguese, German, French and Italian. OFFSET and
 * INDIRECT are in Excel's other languages too, because a formula must not reach the plan unnoticed.
 */
const LOCAL_NAMES = {
  OFFSET:
    "СМЕЩ DESREF DESLOC DESLOCAMENTO BEREICH.VERSCHIEBEN DECALER SCARTO VERSCHUIVING PRZESUNIĘCIE POSUN FÖRSKJUTNING " +
    "FORSKYDNING FORSKYVNING SIIRTYMÄ ELTOLÁS OFSZET KAYDIR DESPLAÇAMENT",
  INDIRECT: "ДВССЫЛ INDIRECTO INDIRETO INDIREKT INDIRETTO ADR.POŚR NEPŘÍMÝ.ODKAZ INDIREKTE EPÄSUORA DOLAYLI INDIRECTE",
  INDEX: "ИНДЕКС INDICE ÍNDICE",
  MATCH: "ПОИСКПОЗ COINCIDIR CORRESP VERGLEICH EQUIV CONFRONTA",
  VLOOKUP: "ВПР BUSCARV PROCV SVERWEIS RECHERCHEV CERCA.VERT",
  COUNT: "СЧЁТ CONTAR CONT.NÚM ANZAHL NB CONTA.NUMERI",
  COUNTA: "СЧЁТЗ CONTARA CONT.VALORES CONTAR.VAL ANZAHL2 NBVAL CONTA.VALORI",
  ROWS: "ЧСТРОК FILAS LINS ZEILEN LIGNES RIGHE",
  COLUMNS: "ЧИСЛСТОЛБ COLUMNAS COLS SPALTEN COLONNES COLONNE",
  SUM: "СУММ SUMA SOMA SUMME SOMME SOMMA",
  SUMIF: "СУММЕСЛИ SUMAR.SI SOMASE SOMA.SE SUMMEWENN SOMME.SI SOMMA.SE",
  SUMPRODUCT: "СУММПРОИЗВ SUMAPRODUCTO SOMARPRODUTO SUMMENPRODUKT SOMMEPROD MATR.SOMMA.PRODOTTO",
  IF: "ЕСЛИ SI SE WENN",
  MAX: "МАКС MÁXIMO",
  MIN: "МИН MÍNIMO",
};

/** What is quoted or in square brackets, an array, a word or an address with its bracket, a number, or any one sign. */
const TOKEN = /"[^"]*"|'[^']*'|\[[^[\]]*\]|\{[^}]*\}|[\p{L}$_][\p{L}\p{N}$_.]*\(?|\d+,\d+|[^]/gu;

const DECIMAL = /^\d+,\d+$/;

function englishName(token: string): string {
  const call = token.toUpperCase();
  const [name] = Object.entries(LOCAL_NAMES).find(([, own]) => own.split(" ").some((one) => `${one}(` === call)) ?? [];
  return name ? `${name}(` : token;
}

/** Where lists are separated by semicolons, "0,5" is a number. Elsewhere it is two, which need a function round them. */
export function inEnglish(local: string): { formula: string; isCertain: boolean } {
  const tokens: string[] = local.match(TOKEN) ?? [];
  const hasSemicolons = tokens.includes(";");
  const hasCommas = tokens.includes(",");
  const open: string[] = [];
  let isCertain = true;
  const english = tokens.map((token) => {
    if (token === ";") return ",";
    if (token === ")") open.pop();
    // Each region has its own signs between an array's rows and columns. Only {1,2,3} can mean nothing else.
    if (token[0] === "{")
      isCertain &&= hasCommas || (!hasSemicolons && /^\{[^;:\\|,]*(,[^;:\\|,]*){2,}\}$/.test(token));
    if (DECIMAL.test(token)) {
      const within = open[open.length - 1] ?? "(";
      if (hasSemicolons || within === "(") return token.replace(",", ".");
      // These make as much sense of one argument as of two.
      isCertain &&= hasCommas || !/^(SUM|SUMPRODUCT|PRODUCT|AVERAGE|MAX|MIN|LOG|TRUNC)\($/.test(within);
    }
    if (!token.endsWith("(")) return token;
    open.push(englishName(token));
    return open[open.length - 1];
  });
  return { formula: english.join(""), isCertain };
}
