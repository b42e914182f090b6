import {Readable} from 'node:stream';
import {AssemblyError, createAssembler} from '../../dist/index.js';

/** All that can be seen of a run of the stream over these chunks. */
export async function outcomeOf(chunks, options) {
  const assembler = createAssembler(options);
  const diagnostics = [];
  assembler.on('diagnostic', (diagnostic) => diagnostics.push(diagnostic));
  try {
    return {code: Buffer.concat(await Readable.from(chunks).pipe(assembler).toArray()).toString('hex'), diagnostics};
  } catch (error) {
    if (!(error instanceof AssemblyError)) throw error;
    return {code: undefined, diagnostics};
  }
}

/** `sizeOf` gives the size of each chunk in turn. */
export function* chunksOf(bytes, sizeOf) {
  for (let at = 0; at < bytes.length;) yield bytes.subarray(at, (at += sizeOf()));
}
