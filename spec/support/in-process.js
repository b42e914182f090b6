// Runs a command line inside the test's process, as the resident assembler of --exec does.
import fs from 'node:fs';
import {createRequire} from 'node:module';
import {inFolder, shellIn} from './shell.js';

const load = (name) => createRequire(import.meta.url)('../../bin/lwasm-s.js').load(name);
let bundle, tester;

export const commandNamed = (name) => (bundle ??= load('resident')).commandNamed(name);

/** A resident would hand these over to a process. */
const commandFor = (name, args) =>
  args.some((arg) => /^--(?:test|only-test|list-tests)/.test(arg))
    ? (tester ??= load('test').command())
    : commandNamed(name);

/** A command with nothing in it that a shell would act on. */
const PLAIN = /^(?:lw(?:asm|link|ar|objdump)-s|rm(?! -))(?: +[\w=,./+:@-]+)*$/;
/** A command that only writes a source, or looks at an output. */
const AIDE = /^(?:awk '[^']*' > [\w.]+|(?:cksum|wc -c) < [\w.]+(?: \| tr -d ' ')?)$/;

export const needsNoShell = (line) => line.split(' && ').every((call) => PLAIN.test(call) || AIDE.test(call));

/** Takes a line that needs no shell. Gives what `shell` gives, or undefined if a command needs a process of its own. */
export async function inProcess(line, files) {
  const calls = line.split(' && ');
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
    for (const call of calls) {
      const [name, ...args] = call.split(/ +/);
      if (status !== 0) break;
      if (name === 'rm') for (const file of args) fs.rmSync(`${folder}/${file}`);
      else if (AIDE.test(call)) stdout.push((await shellIn(folder, call)).stdout);
      else status = await commandFor(name, args).run(args, caller);
    }
    return {status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString()};
  });
  return isHandedOver ? undefined : result;
}
