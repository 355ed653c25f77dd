/** Whether a call failed because the process or the system has no file descriptor left. */
export function isOutOfDescriptors(error: unknown): boolean {
  const code = (error as { code?: string } | undefined)?.code;
  return code === "EMFILE" || code === "ENFILE";
}
