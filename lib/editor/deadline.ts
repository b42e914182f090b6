const LOOK_EVERY_MILLISECONDS = 100;
/** A run that waits for a slow disk uses no processor. */
const MOST_STRETCH = 30;

/**
 * Acts once so much time has passed, and the server has had the processor for as long. So a busy machine makes
 * answers late, but not worse. Returns what calls it off.
 */
export function afterWorking(milliseconds: number, action: () => void): () => void {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  const timer = setInterval(() => {
    const {user, system} = process.cpuUsage(usage);
    const passed = performance.now() - start;
    if (Math.min(passed, (user + system) / 1000) < milliseconds && passed < milliseconds * MOST_STRETCH) return;
    clearInterval(timer);
    action();
  }, LOOK_EVERY_MILLISECONDS);
  return () => clearInterval(timer);
}
