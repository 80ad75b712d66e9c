import type { StoredResult } from "./stored";

/** Versions 1 and 2 kept no sheet's name. These are the ones that they gave, by how a result's key begins. */
const WHAT_IF = ["What if", "Что если", "Escenarios", "Cenários"];
const RELEASED: Record<string, string[] | undefined> = {
  plan: [
    ...["Transport plan", "План перевозок", "Plan de transporte", "Plano de transporte"],
    ...["Network plan", "План сети", "Plan de la red", "Plano da rede"],
    ...["Model result", "Решение модели", "Resultado del modelo", "Resultado do modelo"],
  ],
  partial: ["Partial plan", "Частичный план", "Plan parcial", "Plano parcial"],
  steps: [
    ...["Transport steps", "Шаги решения", "Pasos del transporte", "Passos do transporte"],
    ...["Assignment steps", "Шаги назначения", "Pasos de la asignación", "Passos da designação"],
  ],
  comparison: ["Comparison", "Сравнение", "Comparación", "Comparação"],
  scenarios: WHAT_IF,
  eachClosed: WHAT_IF,
  sweep: WHAT_IF,
};

/** What a name that was taken gets. A longer number is more likely the user's, such as a year. */
const COPY = / \(([2-9]|[1-9]\d)\)$/;

/** Whether a result's own sheet, which is now called `sheet`, has been renamed. */
export function isRenamed({ key, name }: StoredResult, sheet: string): boolean {
  return name === undefined ? !RELEASED[key.split(":")[0]]?.includes(sheet.replace(COPY, "")) : name !== sheet;
}
