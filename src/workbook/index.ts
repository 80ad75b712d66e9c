export * from "./address";
export * from "./layout";
export * from "./numbers";
export * from "./snapshot";
export * from "./styles";
