export { widthOf } from "./lettering";
export { shortNames } from "./names";
export { flowPicture, type Rasterise, sheetPicture } from "./picture";
export type { FlowPicture, PictureOptions } from "./svg";
