export * from "./globe";
export * from "./loading";
export * from "./town";
