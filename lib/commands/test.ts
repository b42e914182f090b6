// The bundle that `lwasm-s --test` and `--run` load. It has an assembler of its own.
export {AssemblerCommand} from '../cli/assembler/main.js';
export {runOnMachine} from '../cli/testing/main.js';
