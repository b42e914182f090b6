// Runs random 6309 programs, in both modes, here and on XRoar, and compares registers and cycles after every step.
//   XROAR=/path/to/xroar node spec/tools/processor.js [COUNT] [FIRST_SEED]
import {spawn} from 'node:child_process';
import fs from 'node:fs';
import readline from 'node:readline';
import {temporaryFolder} from '../support/paths.js';
import {randomRom, SHOWN_REGISTERS} from '../support/random-code.js';
import {pathFromEnvironment} from '../support/references.js';
import {DISPUTED_FLAGS, disputesOver} from '../support/xroar-disputes.js';

const TICKS_PER_CYCLE = 16;
const MASKS = 0x50;
const TRACE_LINE = /^([\da-f]{4})\| .* dt=(\d+)/;

const [count = 20, firstSeed = 1] = process.argv.slice(2).map(Number);
const xroar = pathFromEnvironment('XROAR', 'xroar');
const folder = temporaryFolder();
process.on('exit', () => fs.rmSync(folder, {recursive: true}));

const isEntry = ({text, before, registers}) => /^(?:swi|fcb|div)/.test(text) && registers.s !== before.s;

/** XRoar gives the fetch of a vector a line of its own, and a division by zero no other. */
async function stepsOnXroar(rom, ours) {
  fs.writeFileSync(`${folder}/low.rom`, rom.subarray(0, rom.length / 2));
  fs.writeFileSync(`${folder}/high.rom`, rom.subarray(rom.length / 2));
  const machine = '-no-c -machine coco2bus -machine-cpu 6309 -no-machine-cart -extbas low.rom -bas high.rom -rompath .';
  const manner = '-ui null -ao null -no-ratelimit -trace -trace-timing -timeout 1';
  const child = spawn(xroar, `${machine} ${manner}`.split(' '), {cwd: folder, stdio: ['ignore', 'pipe', 'ignore']});
  const steps = [];
  for await (const line of readline.createInterface(child.stdout)) {
    const [, address, ticks] = TRACE_LINE.exec(line) ?? [];
    const values = [...line.matchAll(/ (\w+)=([\da-f]+)/g)].map(([, name, digits]) => [name, parseInt(digits, 16)]);
    const step = {
      pc: parseInt(address, 16),
      cycles: ticks / TICKS_PER_CYCLE,
      registers: Object.fromEntries(values),
      line,
    };
    const next = ours[steps.length];
    if (step.pc < 0xfff0) steps.push(step);
    else if (address && next?.text.startsWith('div') && isEntry(next)) steps.push({...next, cycles: step.cycles, line});
    else if (address && steps.length > 0) steps.at(-1).cycles += step.cycles;
    if (steps.length > ours.length) break;
  }
  child.kill('SIGKILL');
  return steps;
}

function differences(ours, theirs) {
  const disputes = disputesOver(ours);
  // XRoar shows the masks that an entry sets only at the next step.
  const ignored = (disputes.includes('flags') ? DISPUTED_FLAGS : 0) | (isEntry(ours) ? MASKS : 0);
  const compared = ({pc, cycles, registers}) => ({
    ...registers,
    pc,
    cc: registers.cc & ~ignored,
    cycles: disputes.includes('cycles') ? 0 : cycles,
  });
  const [one, other] = [compared(ours), compared(theirs)];
  return ['pc', ...SHOWN_REGISTERS, 'cycles']
    .map((name) => [name, one[name], other[name]])
    .filter(([, a, b]) => a !== b);
}

for (const isNative of [false, true]) {
  const tally = {steps: 0, different: 0, opcodes: new Set()};
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const {rom, steps, preparing} = randomRom(seed, isNative);
    const reference = await stepsOnXroar(rom, steps);
    for (let i = preparing; i < steps.length; i++) {
      if (!reference[i]) throw new Error(`seed ${seed}: XRoar traced only ${i} steps`);
      const found = differences(steps[i], reference[i]);
      const {bytes, text} = steps[i];
      tally.steps++;
      if (!text.startsWith('fcb')) tally.opcodes.add(bytes.slice(0, bytes[0] >> 1 === 8 ? 2 : 1).join());
      if (found.length === 0) continue;
      tally.different++;
      const shown = found.map(([name, one, other]) => `${name} is ${one.toString(16)}, not ${other?.toString(16)}`);
      const lines = reference.slice(i - 2, i + 1).map(({line}) => `  ${line}`);
      console.log([`seed ${seed}, ${text}: ${shown.join('; ')}`, ...lines].join('\n'));
      // After a wrong register, all that follows differs.
      if (found[0][0] !== 'cycles') break;
    }
  }
  const mode = isNative ? 'native' : 'emulation';
  console.log(
    `${mode} mode: ${count} programs, ${tally.steps} steps of ${tally.opcodes.size} opcodes, ${tally.different} different`,
  );
  if (tally.different > 0) process.exitCode = 1;
}
