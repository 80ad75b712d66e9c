import { type DecimalMark, readNumber } from "../../workbook";
import { useMessages } from "../shared/messages";

/** Numbers in fields, with the language's decimal mark. The other one does too, where it cannot mean thousands. */
export function useNumbers(): { numberIn(text: string): number | undefined; textOf(value: number): string } {
  const { decimal } = useMessages().notation;
  return {
    numberIn(text) {
      const values = /^[-+\d\s.,]+$/.test(text) ? readNumber(text)?.values : undefined;
      return values?.[decimal as DecimalMark] ?? values?.["."] ?? values?.[","];
    },
    textOf: (value) => String(value).replace(".", decimal),
  };
}
