export { modelsOn, shownBy, withModels } from "./candidates";
export type { Model } from "./model";
