// The bundle that `lwasm-s --dap` loads.
import {Adapter} from '../debugger/adapter.js';

export {Adapter};

/** Even a signal lets go of the target first, since an emulator would stay stopped. */
export async function serveDebugger(): Promise<number> {
  const adapter = new Adapter();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => adapter.shutdown());
  adapter.start(
    process.stdin.once('end', () => adapter.shutdown()),
    process.stdout,
  );
  await adapter.finished;
  await new Promise((resolve) => process.stdout.write('', resolve));
  return 0;
}
