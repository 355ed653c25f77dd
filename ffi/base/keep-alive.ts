import { builtin, isDeno } from "./host.ts";

/** Keeps the event loop running until the returned function is called. A timer would not do, since it may be a fake. */
export function holdEventLoop(): () => void {
  // jest's jsdom environment has no global MessageChannel.
  const { port1, port2 } = isDeno ? new MessageChannel() : new (builtin("worker_threads").MessageChannel)();
  Reflect.set(port1, "onmessage", () => {});
  return () => {
    port1.close();
    port2.close();
  };
}
