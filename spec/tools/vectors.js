// Checks the 6809, and the counts of `cycles()`, against the single-step vectors of github.com/neetandev/m6809.
//   VECTORS=/path/to/m6809/v1 node spec/tools/vectors.js
import fs from 'node:fs';
import path from 'node:path';
import {gunzipSync} from 'node:zlib';
import {Machine} from 'lwasm-s';
import {importInternals} from '../support/internals.js';
import {pathFromEnvironment} from '../support/references.js';

const REGISTERS = ['pc', 's', 'u', 'x', 'y', 'dp', 'a', 'b', 'cc'];
const M6809 = 0;
const MOST_SHOWN = 20;

const folder = pathFromEnvironment('VECTORS', 'the folder v1 of the vectors');
const {decode, leastCycles} = await importInternals('core/language/decoding');

/** A file is a tree of chunks, each with a tag and a length. */
function* chunksIn(bytes) {
  for (let at = 0; at < bytes.length;) {
    const end = at + 8 + bytes.readUInt32LE(at + 4);
    yield [bytes.toString('latin1', at, at + 4).trim(), bytes.subarray(at + 8, end)];
    at = end;
  }
}

function stateIn(chunk) {
  const {REGS, RAM} = Object.fromEntries(chunksIn(chunk));
  return {
    registers: Object.fromEntries(REGISTERS.map((name, i) => [name, REGS.readUInt16LE(2 + 2 * i)])),
    memory: Array.from({length: RAM.readUInt32LE(0)}, (_, i) => [RAM.readUInt32LE(4 + 5 * i), RAM[8 + 5 * i]]),
  };
}

function* vectorsFor(opcode) {
  for (const [tag, test] of chunksIn(gunzipSync(fs.readFileSync(path.join(folder, `${opcode}.moo.gz`))))) {
    if (tag !== 'TEST') continue;
    const {BYTS, INIT, FINA, CYCL} = Object.fromEntries(chunksIn(test.subarray(4)));
    yield {bytes: BYTS.subarray(4), before: stateIn(INIT), after: stateIn(FINA), cycles: CYCL.readUInt32LE(0)};
  }
}

const machine = new Machine({cpu: '6809', lenient: true});
const written = new Set();
machine.onMemory(0, 0x10000, {write: (address) => written.add(address)});

/** Each item is a name, our value, and the vector's. */
function* outcomes({before, after, cycles}) {
  for (const [address, byte] of before.memory) machine.write(address, [byte]);
  Object.assign(machine.registers, before.registers);
  written.clear();
  yield ['cycles', machine.step().cycles, cycles];
  for (const name of REGISTERS) yield [name, machine.registers[name], after.registers[name]];
  for (const [address, byte] of after.memory) {
    written.delete(address);
    yield [`byte ${address}`, machine.byte(address), byte];
  }
  yield ['stray writes', written.size, 0];
}

const tally = {vectors: 0, different: 0, undefinedPostbytes: 0};
function report(subject, differences) {
  if (differences.length === 0 || ++tally.different > MOST_SHOWN) return;
  console.log(
    `${subject}: ${differences.map(([name, ours, theirs]) => `${name} is ${ours}, not ${theirs}`).join('; ')}`,
  );
}

const {opcodes} = JSON.parse(fs.readFileSync(path.join(folder, 'metadata.json'), 'utf8'));
const documented = Object.keys(opcodes).filter((opcode) => opcodes[opcode].status === 'normal');
for (const opcode of documented) {
  // `cycles()` gives the least that an instruction takes, which for these is the least of their vectors.
  const variesAtRunTime = /^(?:3b|10 2.)$/.test(opcode);
  const vectors = [...vectorsFor(opcode)];
  const least = Math.min(...vectors.map(({cycles}) => cycles));
  for (const [index, vector] of vectors.entries()) {
    const results = [...outcomes(vector)];
    if (!decode(vector.bytes, 0, M6809).instruction) tally.undefinedPostbytes++;
    else results.push(['cycles()', leastCycles(vector.bytes, M6809), variesAtRunTime ? least : vector.cycles]);
    tally.vectors++;
    report(
      `${vector.bytes.toString('hex')}, vector ${index}`,
      results.filter(([, ours, theirs]) => ours !== theirs),
    );
  }
}
console.log(`${documented.length} opcodes, ${tally.vectors} vectors, ${tally.different} different`);
console.log(
  `${tally.undefinedPostbytes} have an undefined postbyte, which only a lenient machine runs, and cycles() does not count`,
);
if (tally.different > 0 || tally.vectors === 0) process.exitCode = 1;
