export * from "./mod.cjs";
