export {AssemblyError, type Diagnostic, type TraceStep} from './core/diagnostics/diagnostic.js';
export {assemble, type Assembly} from './library/assemble.js';
export {link, type Linking} from './library/link.js';
export {Machine, type Registers} from './library/machine.js';
export {type LoadOptions, MachineError, type MachineOptions, type Outcome} from './library/machine-types.js';
export type {AssembleOptions, LinkOptions, ListingOptions, Options} from './library/options.js';
export {createAssembler} from './library/stream.js';
