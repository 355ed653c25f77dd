import "./prelude.js";
export * from "./blocking.js";
