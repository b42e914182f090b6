// The bundle that `lwasm-s --test` and `--run` load. It has an assembler of its own.
import {AssemblerCommand, type Extras} from '../cli/assembler/main.js';
import {runOnMachine} from '../cli/testing/main.js';

export {runOnMachine};

/** For callers with a relay, to whom it hands over all the other extras. */
export const command = (): AssemblerCommand => new AssemblerCommand({runOnMachine} as Extras);
