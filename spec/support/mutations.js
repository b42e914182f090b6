// Seeded damage to the project's own samples and cases.
import fs from 'node:fs';
import path from 'node:path';
import {allCases} from './cases.js';
import {ROOT} from './paths.js';
import {Random} from './random.js';

const FORMATS = 'raw raw raw decb obj obj os9 lwmod abs rawrel dragon flex hex ihex srec basic rom cas';
const PRAGMAS =
  `noforwardrefmax autobranchlength newsource asm09 shadow namedargs condundefzero undefextern nosymbolcase
  cescapes m80ext qrts testmode export operandsizewarning nooutput cd 6809 modern`.split(/\s+/);
const FRAGMENTS = [
  ...'\0\t\n\r\x1a\xa0\xff !"#$%&\'()*+,-./0:;<=>?@[\\]^{|}~',
  '\xef\xbb\xbf',
  '\\1',
  '\\*',
  '{1}',
  '<<',
  ',pcr',
  '::',
  '??',
  '-1',
  '65536',
  '$7fffffff',
  '$80000000',
  '\n endm\n',
  '\n endc\n',
  '\n else\n',
  '\n endr\n',
  '\n rept 3,i\n',
  '\n irp v,1,2\n',
  '\nm macro\n',
  '\n m m\n',
  '\ns struct\n',
  '\n ends\n',
  '\nv s\n',
  '\n org *-1\n',
  '\n phase x\n',
  '\n section code\n',
  '\n emod\n',
  '\n mod 1,2,3,4\n',
  '\n align x\n',
  '\n rmb x-*\n',
  '\nx equ x+y\n',
  '\ny set x\n',
  '\nx import\n',
  '\n include main.asm\n',
  '\n pragma modern\n',
  '\np proc\n',
  '\n endproc\n',
  '\n elseif x\n',
  '\nn macro a,b=1,...\n',
  '\n m {l@,<},"a b",\\*\n',
  '\n print cycles(0,*),hex(x)\n',
  'min(x,',
  'sin(x,*,3)',
  'hi(',
  '%[',
  '%[x]',
  '\\...',
  '\\{a}',
  '\nv@ var x\n',
  '\nv@ set v@+1\n',
  '\n while x\n',
  '\n endw\n',
  '\nm localmacro ...\n',
  '\nf function a,if(a,f(a-1),x)\n',
  'f(',
  'if(x,',
  'strchar("ab",x)',
];

/** The sources, each as `{source, files}`. */
export function corpus() {
  const folder = path.join(ROOT, 'samples');
  const samples = fs
    .readdirSync(folder, {recursive: true})
    .filter((name) => /\.(asm|inc)$/.test(name))
    .sort();
  const sampleFiles = Object.fromEntries(
    samples.map((name) => [path.basename(name), fs.readFileSync(path.join(folder, name))]),
  );
  return [
    ...Object.values(sampleFiles).map((source) => ({source, files: sampleFiles})),
    ...allCases()
      .map(({files}) => ({source: files['main.asm'], files}))
      .filter(({source}) => source.length > 0),
  ];
}

function mutated(random, text, other) {
  const at = random.below(text.length + 1);
  const [before, after] = [text.slice(0, at), text.slice(at)];
  const piece = (from) => from.substr(random.below(from.length), random.between(1, 80));
  const words = text.match(/[\w@$.]+/g) ?? ['x'];
  return random.weighted([
    [3, () => before + random.pick(FRAGMENTS) + after],
    [2, () => before + after.slice(random.between(1, 12))],
    [1, () => before + String.fromCharCode(random.below(256)) + after.slice(1)],
    [1, () => before + piece(text).repeat(random.pick([1, 2, 50])) + after],
    [1, () => before + piece(other) + after],
    [3, () => before + after.replace(/[\w@$.]+/, () => random.pick(words))],
    [3, () => before + after.replace(/\n.*/, () => `\n${random.pick(random.pick([text, other]).split('\n'))}`)],
    [1, () => before],
  ]);
}

/** `{source, options}` for `assemble`. The limits are small, so that endless sources end quickly. */
export function mutant(sources, seed) {
  const random = new Random(seed);
  const {source, files} = random.pick(sources);
  let text = source.toString('latin1');
  for (let left = random.between(1, 4); left > 0; left--) {
    text = mutated(random, text, random.pick(sources).source.toString('latin1'));
  }
  const bytes = Buffer.from(text, 'latin1');
  return {
    source: bytes,
    options: {
      format: random.pick(FORMATS),
      pragmas: PRAGMAS.filter(() => random.chance(8)),
      warn: random.chance(30) ? ['all'] : [],
      listing: random.chance(30) && {symbols: true, columns: random.pick([undefined, [0, 8, 16, 32]])},
      files: {...files, 'main.asm': bytes},
      maxDepth: 2000,
      maxExpansion: 1 << 17,
      maxOutput: 1 << 20,
    },
  };
}

/** Throws unless the mutant assembles, or is refused with errors that say what is wrong. Returns whether it assembled. */
export async function tryMutant({assemble, AssemblyError}, {source, options}) {
  try {
    await assemble(source, options);
    return true;
  } catch (error) {
    if (!(error instanceof AssemblyError)) throw error;
    const errors = error.diagnostics.filter(({severity}) => severity === 'error');
    if (errors.length > 0 && errors.every(({message}) => message) && errors[0].line > 0) return false;
    throw new Error(`refused without a proper message: ${JSON.stringify(errors)}`, {cause: error});
  }
}
