// What VS Code loads. All the work is done by the copy of lwasm-s that the extension holds.
import {commands, type ExtensionContext, window} from 'vscode';
import {COMMANDS} from '../names.js';
import {offerDebugging} from './debugging.js';
import {MemoryMap} from './memory-map.js';
import {Program} from './program.js';
import {Server} from './server.js';
import {offerTasks, recordJobs} from './tasks.js';
import {offerTesting} from './testing/runs.js';

let server: Server | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const program = new Program(context);
  const started = (server = new Server(program));
  const memoryMap = new MemoryMap(program, started);
  const actions: Record<keyof typeof COMMANDS, () => Promise<unknown>> = {
    record: () => recordJobs(program),
    memoryMap: () => memoryMap.show(),
    restart: () => started.client.restart(),
  };
  const complain = ({message}: Error): void => void window.showErrorMessage(message);
  context.subscriptions.push(
    ...Object.entries(actions).map(([name, action]) =>
      commands.registerCommand(COMMANDS[name as keyof typeof COMMANDS], () => action().catch(complain)),
    ),
    memoryMap,
    ...offerTesting(program, started),
    offerTasks(program, started),
    ...offerDebugging(program, started),
  );
  await started.client.start();
}

export const deactivate = (): Promise<void> | undefined => server?.client.stop();
