// Large sources of the kinds that generators and compilers write.
import {Random} from './random.js';

/** Starts again at the same address now and then, as banked code does, so that addresses stay in range. */
const bank = (unit, every) => (unit % every === 0 ? '\torg\t$4000\n' : '');

const BYTES = Array.from({length: 256}, (_, byte) => byte.toString(16).toUpperCase().padStart(2, '0'));
const byte = (random) => `$${BYTES[random.below(256)]}`;
const word = (random) => byte(random) + BYTES[random.below(256)];

function eightBytes(random) {
  let list = byte(random);
  for (let i = 1; i < 8; i++) list += `,${byte(random)}`;
  return list;
}

const routine = (random, unit) => `${bank(unit, 1000)}fn${unit}\tpshs\t${random.pick('u x,y d,x,u')}
\t${random.pick('ldd ldx ldy ldu')}\t#${word(random)}\t; argument ${unit}
\t${random.pick('std addd cmpx ldb')}\t${random.between(-150, 149)},${random.pick('u s x')}
\tleax\tout${unit},pcr
\t${random.pick('bne bcs lbeq')}\tout${unit}
* line ${random.below(9999)} of the program
\t${random.pick('lda stb tst')}\t${random.pick([',x+', ',-y', 'b,u', byte(random), word(random)])}
\tjsr\tfn${random.below(unit + 1)}
\t${random.pick('clra mul sex aslb')}
out${unit}\trts
`;

const UNITS_IN_A_SECTION = 500;

const statement = (random, label) => `* Line generated/module.c:${random.below(9999)}: if, and the assignment inside it
* optim: stripExtraClrA_B
\tLDD\t${random.between(4, 40)},U\t\tvariable count, declared at generated/module.c:${random.below(9999)}
\tBEQ\t${label}\t\t (optim: condBranchOverUncondBranch)
* Useless label removed
\tADDD\t#${word(random)}\t\toptim: pushDLoadAdd
* 
\tSTD\t-${random.between(2, 40)},U
${label}\tEQU\t*\t\tend of if() started at generated/module.c:${random.below(9999)}
`;

/** A function, with about the shares of comments, imports, labels and relocations that CMOC's own library has. */
function compiled(random, unit) {
  const part = Math.floor(unit / UNITS_IN_A_SECTION);
  const imports = Array.from({length: 8}, (_, i) => `_lib${i === 0 ? unit : random.below(unit + 1)}\tIMPORT\n`);
  return `
\tSECTION\tcode${part}

_fn${unit}\tEXPORT
${imports.join('')}

${'*'.repeat(79)}

* FUNCTION fn${unit}(): defined at generated/module.c:${random.below(9999)}
_fn${unit}\tEQU\t*
* Calling convention: Default
\tPSHS\tU
\tLEAU\t,S
${[...'abcd'].map((letter) => statement(random, `L${unit}${letter}`)).join('')}* Line generated/module.c:${random.below(9999)}: function call: lib${unit}()
\tLEAX\tS${unit},PCR\taddress of a string literal
\tPSHS\tX,B,A\t\targuments of lib${unit}(): const char *, int
\tLBSR\t_lib${unit}
\tLBSR\t_fn${random.below(unit + 1)}
\tPULS\tU,PC
* END FUNCTION fn${unit}()

\tENDSECTION

\tSECTION\trodata${part}
S${unit}\tFCN\t"text ${random.below(9999)}"

\tENDSECTION
`;
}

const MACROS = `put\tmacro
\tldd\t#\\1
\tstd\t\\2,u
\tendm
row\tmacro
\tldx\t#\\1
l@\tput\t\\2,{3}
\tifne\t\\3&1
\tleax\t-1,x
\tendc
\tbne\tl@
\tendm
`;

/** `lines` is how many lines a unit comes to once it is expanded. The format is raw unless given. */
export const WORKLOADS = {
  data: {
    opening: '',
    lines: 1,
    unit: (random, i) => `${bank(i, 4000)}\tfcb\t${eightBytes(random)}\n`,
  },
  code: {opening: '', lines: 10, unit: routine},
  macro: {
    opening: MACROS,
    lines: 9,
    unit: (random, i) => `${bank(i, 2000)}\trow\t${byte(random)},${word(random)},${random.below(100)}\n`,
  },
  relax: {opening: '\tpragma\tnoforwardrefmax,autobranchlength\n', lines: 10, unit: routine},
  object: {opening: '', lines: 71, unit: compiled, format: 'obj'},
};

const DEFINITIONS = 1500;

/**
 * The files of a build in the manner of NitrOS-9's: many small modules, each of which first reads the same
 * definitions. `jobs` has its calls as a batch.
 */
export function manyModules(count, seed = 1) {
  const random = new Random(seed);
  const definition = (i) =>
    i % 5 === 4
      ? `* Group ${i} of the system's definitions\n`
      : `D.Name${i}           rmb       1         what field ${i} of the table holds\n`;
  const use = () => ` ${random.pick('lda ldx stb')}      D.Name${random.below(DEFINITIONS / 5) * 5},u\n`;
  const body = () =>
    random.times(10, 100, (unit) => routine(random, unit + 1).replace(/fn0\b/, 'start') + use()).join('');
  const module = (name) =>
    ` use system.d\n mod eom,name,$11,$81,start,size\nname fcs /${name}/\nstart\n${body()} emod\neom equ *\n`;
  const names = Array.from({length: count}, (_, i) => `m${i}`);
  const flags = '--format=os9 --pragma=condundefzero,nosymbolcase -Idefs';
  return {
    'defs/system.d': ` org 0\n${Array.from({length: DEFINITIONS}, (_, i) => definition(i)).join('')}size equ .\n`,
    ...Object.fromEntries(names.map((name) => [`${name}.asm`, module(name)])),
    Makefile: `all: ${names.map((name) => `${name}.mod`).join(' ')}\n%.mod: %.asm\n\tlwasm ${flags} -o$@ $<\n`,
    jobs: names.map((name) => `${flags} -o${name}.mod ${name}.asm\n`).join(''),
  };
}

/** The source, in pieces. */
export function* workload(kind, lineCount, seed = 1) {
  const {opening, lines, unit} = WORKLOADS[kind];
  const random = new Random(seed);
  let text = opening;
  for (let i = 0; i * lines < lineCount; i++) {
    text += unit(random, i);
    if (text.length < 1 << 20) continue;
    yield text;
    text = '';
  }
  yield text;
}
