import { tidy } from "../workbook";

/** Stems in English, Russian, Ukrainian, the larger European languages, Turkish, Indonesian, Vietnamese, Arabic and CJK. */
const STEMS = {
  supply:
    "suppl|capacit|stock|invent|availab|output|produc(e|tion|ed|ci|ã|z)|on hand|запас|мощност|потужн|наличи|наявн|ресурс|предложен|пропозиц|производств|angebot|kapazit|vorrat|bestand|offre|disponib|oferta|offerta|existencias|podaż|zapas|kapacit|kínálat|aanbod|arz\\b|kapasit|suplai|pasokan|persediaan|penawaran|nguồn cung|cung\\b|عرض|供给|供应|供給|产量|產量|공급",
  demand:
    "demand|requir|need|order|forecast|потребн|потреб[аи]|спрос|попит|заявк|заказ|bedarf|nachfrage|besoin|procura|pedido|necesi|domanda|fabbisogno|richiest|popyt|zapotrzeb|kereslet|igény|vraag|talep|permintaan|kebutuhan|nhu cầu|cầu|طلب|需求|销量|銷量|需要|수요",
  cost: "cost|price|tarif|rate\\b|freight|charge|fee|стоимост|вартіст|тариф|цен[аы]|ціна|затрат|витрат|издержк|kosten|preis|coût|cout|prix|precio|custo|preço|prezz|koszt|cena|költség|maliyet|biaya|ongkos|harga|chi phí|cước|تكلفة|成本|运价|运费|運費|費用|コスト|비용",
  distance: "distan|mile|km\\b|time|hours|days|расстоян|відстан|время|км|entfernung|odległ|jarak|mesafe|距离|距離|거리",
  gain: "profit|revenue|margin|benefi|gain|rating|score|прибыл|прибут|доход|выручк|gewinn|deckungsbeitrag|bénéfice|ganancia|utilidad|lucro|zysk|nyereség|kâr|keuntungan|laba|lợi nhuận|ربح|利润|利潤|利益|이익",
  maximize: "maximi[sz]|maximie|max\\)|max (profit|z)|максимиз|максиміз|massimizz|maksimal|最大化",
  minimize: "minimi[sz]|minimie|min\\)|минимиз|мініміз|最小化",
  total:
    "total|sum\\b|итог|всего|сумм|усього|разом|summe|gesamt|somme|suma|razem|összes|toplam|jumlah|tổng|مجموع|合计|总|合計|합계",
  objective: "objecti|objetivo|obiettivo|z\\b|целев|цф|ziel|tujuan|mục tiêu|目标|目的",
  average: "average|mean\\b|avg|per unit|средн|durchschnitt|moyen|promedio|médi",
  plan: "plan\\b|shipped|shipments?$|ship$|flow|allocat|decision|solution|quantity|units$|план|решени|количеств|объ[её]м|menge|cantidad|quantité|alokasi|方案|运量",
  from: "from\\b|source|origin|factor(y|ies)|plant|supplier|sender|откуда|из$|от$|поставщик|отправ|звідки|постачальник|von$|quelle|de$|desde|orige|da$|skąd|dari|asal|từ|起点|产地|出発|출발",
  to: "to$|to\\b|dest|customer|store|market|receiver|sink|куда|в$|до$|потребител|назначени|получател|куди|споживач|nach$|ziel|vers$|à$|a$|hacia|para$|dokąd|ke$|tujuan|đến|终点|销地|到着|도착",
  capacity:
    "capacit|max\\b|maximum|limit|upper|пропускн|максимум|макс\\.|лимит|ограничен|kapazit|höchst|máxim|massim|kapasit|容量|上限",
  minimum: "min\\b|minim(um|a|o)|lower|mandatory|at least|минимум|мин\\.|минимальн|мінімум|mindest|mínim|下限",
  potential: "[uvαβ] ?[ij]?$|potenti|потенциал|потенціал",
  penalty: "penalt|differen|штраф|разност|різниц|selisih|penaliz",
  dummy: "dummy|ficti|fiktiv|fittizi|slack|unused|фиктив|фикци|фіктив|虚拟|ダミー",
  assignment:
    "assign|назначениях|призначення|zuordnung|affectation|asignaci|atribuiç|designaç|assegna|penugasan|指派|割当",
};

export type Meaning = keyof typeof STEMS;

/** A stem begins a word, except in scripts that do not space their words. */
const PATTERNS = new Map(
  Object.entries(STEMS).map(([meaning, stems]) => [
    meaning,
    new RegExp(`(?:^|[^\\p{L}]|(?=[\\p{sc=Han}\\p{sc=Katakana}\\p{sc=Hangul}\\p{sc=Arabic}]))(?:${stems})`, "iu"),
  ]),
);

/** Whether a header has a word with one of these meanings. Words help recognition, and are never required. */
export function says(text: unknown, ...meanings: Meaning[]): boolean {
  if (typeof text !== "string") return false;
  const words = tidy(text.slice(0, 200))
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/_/g, " ")
    .replace(/[:.]$/, "");
  return meanings.some((meaning) => PATTERNS.get(meaning)?.test(words));
}

/** The relation that a cell draws between a total and its limit. */
export function signIn(text: unknown): "<=" | "=" | ">=" | undefined {
  const sign = typeof text === "string" && text.length < 9 ? tidy(text).replace(/['" ]/g, "") : "";
  return /^(<=?|=<|[≤≦⩽])$/.test(sign)
    ? "<="
    : /^(>=?|=>|[≥≧⩾])$/.test(sign)
      ? ">="
      : /^==?$/.test(sign)
        ? "="
        : undefined;
}

/** Whether headers ask for the greatest total. An explicit word outranks the mention of a profit or a cost. */
export function senseIn(texts: unknown[]): "min" | "max" | undefined {
  const any = (meaning: Meaning): boolean => texts.some((text) => says(text, meaning));
  if (any("maximize") !== any("minimize")) return any("maximize") ? "max" : "min";
  return any("gain") === any("cost") ? undefined : any("gain") ? "max" : "min";
}
