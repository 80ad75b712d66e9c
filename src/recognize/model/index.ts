export { modelsOn, withModels } from "./candidates";
