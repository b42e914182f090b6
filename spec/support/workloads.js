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

/** `lines` is how many lines a unit comes to once it is expanded. */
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
};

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
