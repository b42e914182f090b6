// The library in samples/macros, against what one would write by hand.
import test from 'ava';
import {assemble} from '../../dist/index.js';
import {ROOT} from '../support/paths.js';

const INCLUDES = ['structured', 'enums', 'jumps', 'screen', 'structured'].map((name) => ` include ${name}.inc`);
const withLibrary = (lines) =>
  assemble([...INCLUDES, ...lines].join('\n'), {format: 'raw', includeDirs: [`${ROOT}samples/macros`]});

const SAME = {
  'nested blocks': [
    ' _repeat| _while {cmpx #9},LO| _if mi| inca| _else| decb| _endif| _endwhile| _until eq',
    'top cmpx #9| lbhs out| lbpl other| inca| lbra joined|other decb|joined lbra top|out lbne top',
  ],
  'each condition': [
    ' irp c,eq,ne,hs,lo,cc,cs,hi,ls,ge,lt,gt,le,pl,mi,vc,vs| _if \\c| _endif| endr',
    ' irp c,ne,eq,lo,hs,cs,cc,ls,hi,lt,ge,le,gt,mi,pl,vs,vc| lb\\c *+4| endr',
  ],
  'short branches': [' pragma autobranchlength,noforwardrefmax| _if eq| nop| _endif', ' bne out| nop|out'],
  "the user's own helpers": ['open macro| nop| endm|unless macro| endm| _if eq| open| _endif', ' lbne out| nop|out'],
  enumerations: [' enum A,B| enumfrom 10,C,D| flags E,F,G| fcb A,B,C,D,E,F,G', ' fcb 0,1,10,11,1,2,4'],
  'jump tables': [
    'a ldb #t.b|b dispatch t| jumps t,a,b| fcb t.count',
    'a ldb #1|b ldx #t| aslb| abx| jsr [,x]|t fdb a,b| fcb 2',
  ],
  'screen codes': [' screentext "Hi, 1"| fdb cell(1,2)', ' fcb $48,$09,$6C,$60,$71| fdb $441'],
};

for (const [name, [source, plain]] of Object.entries(SAME)) {
  test(`the macro library: ${name}`, async (t) => {
    const {code, diagnostics} = await withLibrary(source.split('|'));
    t.deepEqual(diagnostics, []);
    t.deepEqual(code, (await assemble(plain.replaceAll('|', '\n'), {format: 'raw'})).code);
  });
}

const REFUSED = {
  ' _if xx| _endif': /`xx` is not a condition/,
  ' _endif': /`_endif` needs an open `_if`/,
  ' _until eq': /`_until` needs an open `_repeat`/,
  ' _if eq| _else| _else| _endif': /`_else` needs an open `_if` that has none yet/,
  ' _while tsta,ne| _endif| _endwhile': /`_endif` needs an open `_if`/,
  ' _repeat| _endwhile| _until eq': /`_endwhile` needs an open `_while`/,
  ' _if eq': /`_endif\.\d+` is not defined/,
  ' _repeat': /`_until\.\d+` is not defined/,
  ' unless eq,0': /`unless` is a local macro/,
};

test('the macro library refuses a wrong condition, and a mismatched or missing end', async (t) => {
  for (const [source, message] of Object.entries(REFUSED)) {
    const {diagnostics} = await t.throwsAsync(withLibrary(source.split('|')));
    t.is(diagnostics.length, 1, source);
    t.regex(diagnostics[0].message, message);
  }
});
