// Runs a command line inside the test's process, as the resident assembler of --exec does.
import fs from 'node:fs';
import {createRequire} from 'node:module';
import {inFolder} from './shell.js';

export const {commandNamed} = createRequire(import.meta.url)('../../bin/lwasm-s.js').load('resident');

/** Commands joined by `&&`, with nothing else in them that a shell would act on. */
const PLAIN = /^(?:lw(?:asm|link|ar)-s|rm(?! -))(?: +[\w=,./+:@-]+)*$/;

/** Gives what `shell` gives, or undefined if the line needs a shell or a process of its own. */
export async function inProcess(line, files) {
  const calls = line.split(' && ');
  if (!calls.every((call) => PLAIN.test(call))) return undefined;
  const [stdout, stderr] = [[], []];
  let isHandedOver = false;
  const relay = {
    outputStats: () => undefined,
    write: (bytes) => stdout.push(Buffer.from(bytes)),
    deliver: async () => undefined,
    checkpoint: () => undefined,
    handOver() {
      isHandedOver = true;
      throw new Error('handed over');
    },
  };
  const result = await inFolder(files, async (folder) => {
    const caller = {folder, environment: {}, isTerminal: () => false, complain: (bytes) => stderr.push(bytes), relay};
    let status = 0;
    for (const [name, ...args] of calls.map((call) => call.split(/ +/))) {
      if (name === 'rm' && status === 0) for (const file of args) fs.rmSync(`${folder}/${file}`);
      else status ||= await commandNamed(name).run(args, caller);
    }
    return {status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString()};
  });
  return isHandedOver ? undefined : result;
}
