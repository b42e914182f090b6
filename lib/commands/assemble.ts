// The bundle behind bin/lwasm-s.js.
import {AssemblerCommand} from '../cli/assembler/main.js';
import {rehearsing} from './bundle.js';

export {assembleForThisProcess as main} from './own-call.js';

/** V8 caches the functions that have run. Loading them takes time too, so this runs only what every job needs. */
export function rehearse(): Promise<void> {
  return rehearsing({'in.asm': 'go lda #1\n rts\n'}, async (caller) => {
    for (const format of ['--decb', '--raw', '--raw']) {
      await new AssemblerCommand().run([format, '-oout', 'in.asm'], caller);
    }
  });
}
