export * from "./address";
export * from "./layout";
export * from "./snapshot";
export * from "./styles";
