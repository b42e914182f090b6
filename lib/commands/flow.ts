// The bundle that a run loads for `--warn=flow` or `stack()`. It has its own copy of each class that it shares with
// the assembler, so it must not ask a value for its class.
export {follow, witnessOf} from '../flow/index.js';
