// The bundle that `lwasm-s --test` and `--run` load. It has an assembler of its own.
import {AssemblerCommand, type Extras} from '../cli/assembler/main.js';
import type {Relay} from '../cli/caller.js';
import {ignore} from '../cli/common-flags.js';
import {runOnMachine} from '../cli/testing/main.js';
import {rehearsing} from './bundle.js';

export {runOnMachine};

/** For a caller with a relay, which is handed all that needs the other extras. */
export const command = (): AssemblerCommand => new AssemblerCommand({runOnMachine} as Extras);

const SOURCE = 'go lda #1\n rts\n test "t"\n bsr l@\n expect cpu.a==1\n bra done@\nl@ jmp go\ndone@ endtest\n';

const DEAF: Relay = {
  outputStats: () => undefined,
  write: ignore,
  deliver: () => Promise.resolve(),
  checkpoint: ignore,
  handOver() {
    throw new Error('a rehearsal has no process to hand over to');
  },
};

export function rehearse(): Promise<void> {
  return rehearsing({'in.asm': SOURCE}, async (caller) => {
    await command().run(['--run', 'in.asm'], caller);
    await command().run(['--test', 'in.asm'], {...caller, relay: DEAF});
  });
}
