export * from "./blocking.cjs";
