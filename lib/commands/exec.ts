// The bundle that `lwasm-s --exec` loads.
import path from 'node:path';
import {type Outcome, supervise} from '../cli/exec/supervisor.js';

export const execute = (command: readonly string[], folder: string, records: boolean): Promise<Outcome> =>
  supervise(command, folder, path.join(__dirname, '..', 'bin'), records);
