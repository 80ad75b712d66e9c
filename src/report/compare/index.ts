export * from "./describe";
export * from "./setUp";
export * from "./sheet";
