import "./prelude.js";
export {
  close,
  mkfifo,
  open,
  pipe,
  read,
  select,
  sleep,
  write,
} from "./core.js";
