/** Returns a function that calls `action` the first time and does nothing after that. */
export function once(action: () => void): () => void {
  let done = false;
  return () => {
    if (done) return;
    done = true;
    action();
  };
}
