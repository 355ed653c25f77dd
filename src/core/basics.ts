// What the toolkit, which does not use the door, needs of the plain helpers behind it.
export { bit, has, members, type SignalBits, setOf, shared, UnsupportedError } from "../../ffi/index.ts";
