// The kinds of `npm run compare`. Each gives its verdict on a seed, or undefined if LWTOOLS refuses the input.
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import {commandNamed} from './in-process.js';
import {link} from './link.js';
import {besideReference} from './paths.js';
import {randomComputingProgram} from './random-computing.js';
import {randomLink} from './random-link.js';
import {randomMacroProgram} from './random-macros.js';
import {randomProgram} from './random-program.js';

/** A folder in which either our commands run or, with `lwasm`, those beside that. */
export class Side {
  /** Of our latest command. */
  errors = [];
  output = '';
  hasTimedOut = false;

  constructor(folder, lwasm) {
    Object.assign(this, {folder, lwasm});
    fs.mkdirSync(folder, {recursive: true});
  }

  write(name, contents) {
    fs.writeFileSync(`${this.folder}/${name}`, contents);
  }

  /** Without what may differ: the order of an object file's parts, and the S-record header. */
  meaningOf(name) {
    const text = fs.existsSync(`${this.folder}/${name}`)
      ? fs.readFileSync(`${this.folder}/${name}`, 'latin1')
      : 'missing';
    return text.startsWith('LWOBJ16') ? link(Buffer.from(text, 'latin1')) : text.replace(/^S0.*\r\n/, '');
  }

  /** Gives whether the command succeeded. */
  async run(tool, ...args) {
    if (this.lwasm) {
      const {status, error} = spawnSync(besideReference(this.lwasm, tool), args, {cwd: this.folder, timeout: 10_000});
      this.hasTimedOut = error?.code === 'ETIMEDOUT';
      return status === 0;
    }
    const [messages, output] = [[], []];
    const relay = {
      outputStats() {},
      checkpoint() {},
      async deliver() {},
      write: (bytes) => output.push(Buffer.from(bytes)),
    };
    const caller = {
      folder: this.folder,
      environment: {},
      isTerminal: () => false,
      complain: (bytes) => messages.push(bytes),
      relay,
    };
    const status = await commandNamed(`${tool}-s`).run(
      [...(tool === 'lwar' ? [] : ['--error-format=json', '--no-warn=all']), ...args],
      caller,
    );
    this.errors = messages.map((bytes) => JSON.parse(bytes));
    this.output = Buffer.concat(output);
    return status === 0;
  }
}

const verdictOn = (ours, theirs, ...names) =>
  names.every((name) => ours.meaningOf(name) === theirs.meaningOf(name)) ? 'same' : 'different';

const DIRECT_OPCODE = /^\w{4} (?:1[01])?[09D]/;
const withoutBlanks = (text) => text.replace(/\s/g, '');

/** lwasm-s refuses a direct address outside the direct page. lwasm's listing must show that it chose one too. */
function isWrongInLwasm(theirs, {code, source}) {
  const isThatLine = (line) => withoutBlanks(line).endsWith(withoutBlanks(source));
  return (
    code === 'wrong-direct-page' &&
    theirs
      .meaningOf('lst')
      .split('\n')
      .some((line) => isThatLine(line) && DIRECT_OPCODE.test(line))
  );
}

const withoutSymbols = (linked) => linked.replace(/; symbols [^;\n]*/g, '');

const flagsOf = ({cpu, format, pragmas}) => [`--${cpu}`, `--format=${format}`, ...pragmas.map((name) => `-p${name}`)];

async function programs(seed, ours, theirs) {
  const program = randomProgram(seed);
  const args = [...flagsOf(program), '--list=lst', '--symbols', '--map=map', '-oout', 'main.asm'];
  for (const side of [ours, theirs]) side.write('main.asm', program.source);
  if (!(await theirs.run('lwasm', ...args))) return undefined;
  if (await ours.run('lwasm', ...args)) return verdictOn(ours, theirs, 'out', 'lst', 'map');
  return ours.errors.every((error) => isWrongInLwasm(theirs, error))
    ? 'with a wrong direct address in lwasm'
    : 'different';
}

/** lwasm gets the unrolled source. */
async function repeats(seed, ours, theirs) {
  const {source, unrolled} =
    seed % 2 === 0 ? randomComputingProgram(seed, true) : randomMacroProgram(seed, seed % 4 === 1);
  ours.write('main.asm', source);
  theirs.write('main.asm', unrolled);
  if (!(await theirs.run('lwasm', '-r', '-oout', 'main.asm'))) return undefined;
  await ours.run('lwasm', '-r', '-oout', 'main.asm');
  return verdictOn(ours, theirs, 'out');
}

/** lwasm gets what `--flatten` makes of a modern program, or of a plain one. */
async function flattened(seed, ours, theirs) {
  const program =
    seed % 3 === 0
      ? randomProgram(seed)
      : {...randomComputingProgram(seed, false), cpu: '6809', format: 'raw', pragmas: []};
  ours.write('main.asm', program.source);
  theirs.write('main.asm', program.source);
  const isPlain = seed % 3 === 0;
  if (isPlain && !(await theirs.run('lwasm', ...flagsOf(program), '-oout', 'main.asm'))) return undefined;
  if (!(await ours.run('lwasm', ...flagsOf(program), '-oout', 'main.asm'))) return isPlain ? undefined : 'different';
  await ours.run('lwasm', ...flagsOf(program), '--flatten', 'main.asm');
  theirs.write('flat.asm', ours.output);
  if (!(await theirs.run('lwasm', `--format=${program.format}`, '-oout', 'flat.asm'))) {
    return theirs.hasTimedOut ? undefined : 'different';
  }
  // An object file holds the names of local symbols, which change.
  const codeOf = (side) => (program.format === 'obj' ? withoutSymbols(side.meaningOf('out')) : side.meaningOf('out'));
  return codeOf(ours) === codeOf(theirs) ? 'same' : 'different';
}

/** Both link lwasm's objects or, for an odd seed, each its own. */
async function links(seed, ours, theirs) {
  const {sources, libraries, script, args} = randomLink(seed);
  const outcomes = [];
  for (const side of [theirs, ours]) {
    side.write('script', script);
    for (const [name, source] of Object.entries(sources)) {
      side.write(`${name}.asm`, source);
      if (side === ours && seed % 2 === 0) side.write(`${name}.o`, fs.readFileSync(`${theirs.folder}/${name}.o`));
      else await side.run('lwasm', '--obj', `-o${name}.o`, `${name}.asm`);
    }
    for (const [name, members] of Object.entries(libraries)) await side.run('lwar', '-c', `lib${name}.a`, ...members);
    outcomes.push(await side.run('lwlink', '-oout', '--map=map', ...args));
  }
  if (!outcomes[0]) return outcomes[1] ? 'different' : undefined;

  return verdictOn(
    ours,
    theirs,
    'out',
    'map',
    ...(seed % 2 === 0 ? Object.keys(libraries).map((name) => `lib${name}.a`) : []),
  );
}

export const KINDS = {programs, repeats, flattened, links};
