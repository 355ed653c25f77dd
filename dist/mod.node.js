import "./prelude.js";
export * from "./mod.js";
