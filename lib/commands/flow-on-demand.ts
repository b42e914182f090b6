// What bin/build.mjs puts in place of lib/flow/index.ts where start-up time counts.
import type {Loader} from './bundle.js';
import type * as Flow from './flow.js';

/** The launcher gives these to each bundle. */
declare const require: (file: string) => {load: Loader};
declare const __dirname: string;

let loaded: typeof Flow | undefined;

const flow = (): typeof Flow => (loaded ??= require(`${__dirname}/lwasm-s.js`).load<typeof Flow>('flow'));

export const witnessOf: typeof Flow.witnessOf = (run, tape) => flow().witnessOf(run, tape);
export const follow: typeof Flow.follow = (code, witness) => flow().follow(code, witness);
