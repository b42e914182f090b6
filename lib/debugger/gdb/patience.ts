export const PATIENCE_SECONDS = 5;
const TICKS_A_SECOND = 10;

/** Counts ticks and not time, so that a stub is not blamed while this process is busy or suspended. Gives what cancels. */
export function whenOverdue(action: () => void): () => void {
  let ticks = 0;
  const timer = setInterval(() => {
    if (++ticks < PATIENCE_SECONDS * TICKS_A_SECOND) return;
    clearInterval(timer);
    action();
  }, 1000 / TICKS_A_SECOND);
  return () => clearInterval(timer);
}
