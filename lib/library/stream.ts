/// <reference types="node" preserve="true" />
import type {Duplex} from 'node:stream';
import type {Options} from './options.js';
import {Session} from './session.js';

/**
 * A stream that takes source bytes and, once they end, gives the output file. Each error and warning
 * is a `diagnostic` event. After an error nothing is given, and the stream fails with an `AssemblyError`.
 * Throws a `TypeError` if an option is wrong.
 */
export function createAssembler(options: Options = {}): Duplex {
  return new Session(options, false, function* ({code}) {
    for (const chunk of code()) yield Buffer.from(chunk);
  }).stream;
}
