// The parts of the extension that need no VS Code. spec/tools/vscode.js tries the rest.
import {execFileSync, spawnSync} from 'node:child_process';
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import test from 'ava';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import {ROOT, temporaryFolder} from './support/paths.js';

const folder = temporaryFolder();
execFileSync(process.execPath, [path.join(ROOT, 'bin/pack-vscode.mjs'), '--folder', folder]);
const read = (name) => JSON.parse(fs.readFileSync(path.join(folder, name), 'utf8'));
const {contributes, main} = read('package.json');

await oniguruma.loadWASM(fs.readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')));
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => read('grammar.json'),
}).loadGrammar('source.lwasm');

test.after.always(() => fs.rmSync(folder, {recursive: true}));

const SHORT_SCOPES = {
  'keyword.other.instruction': 'I',
  'keyword.control': 'D',
  'keyword.operator': '',
  'entity.name.label': 'L',
  'entity.name.function.macro': 'M',
  'variable.language.register': 'R',
  'variable.parameter': 'P',
  'variable.other': 'V',
  'constant.numeric': 'N',
  string: 'S',
  support: 'B',
  comment: 'C',
};

/** Marks each coloured word of the last line, as `I(lda)`. */
function coloured(source) {
  let state = textmate.INITIAL;
  const marked = source.split('\n').map((line) => {
    const {tokens, ruleStack} = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({startIndex, endIndex, scopes}) => {
      const mark = Object.entries(SHORT_SCOPES).find(([scope]) => scopes.at(-1).startsWith(scope))?.[1];
      const text = line.slice(startIndex, endIndex);
      return mark ? `${mark}(${text})` : text;
    });
  });
  return marked.at(-1).join('');
}

test('the grammar finds the fields as the assembler does', (t) => {
  const LINES = {
    '* lda #1': 'C(* lda #1)',
    '   ; lda': '   C(; lda)',
    'lda LDA #$1F lda, x': 'L(lda) I(LDA) #N($1F) C(lda, x)',
    ' go@: ldq [b,X] more': ' L(go@): I(ldq) [R(b),R(X)] C(more)',
    ' stx x+hi(y),pcr': ' I(stx) V(x)+B(hi)(V(y)),R(pcr)',
    ' pshs a,dp': ' I(pshs) R(a),R(dp)',
    ' rts a,b': ' I(rts) C(a,b)',
    " cmpa #'  blank": " I(cmpa) #S(' ) C(blank)",
    ' fcc /a ;b/ text': ' D(fcc) S(/a ;b/) C(text)',
    ' includebin "a b",2': ' D(includebin) S("a b"),N(2)',
    ' error no good': ' D(error) S(no good)',
    ' *pragma nolist,typo': ' D(*pragma) B(nolist),typo',
    'N=%101': 'L(N)D(=)N(%101)',
    '100 ! bra <': 'N(100) L(!) I(bra) <',
    'get\\1 poke \\2,{a b} why': 'L(get)P(\\1) M(poke) P(\\2),{V(a) V(b)} C(why)',
    'alone ; here': 'L(alone) C(; here)',
    ' pragma newsource\n lda 1 + n ; sum': ' I(lda) N(1) + V(n) C(; sum)',
    ' pragma newsource\n pragma oldsource\n lda 1 + n': ' I(lda) N(1) C(+ n)',
  };
  for (const [line, wanted] of Object.entries(LINES)) t.is(coloured(line), wanted);
});

test('the manifest has each ending in either case, and names only files that are there', (t) => {
  const [{extensions}] = contributes.languages;
  t.true(['.asm', '.ASM', '.as', '.inc', '.INC', '.d'].every((ending) => extensions.includes(ending)));
  const named = [
    ...contributes.languages.map(({configuration}) => configuration),
    ...contributes.grammars.map((it) => it.path),
  ];
  for (const name of [main, ...named]) t.true(fs.existsSync(path.join(folder, name)), name);
});

test("the problem matchers read the messages of the extension's own assembler, in both styles", (t) => {
  const [usual, full] = contributes.problemMatchers;
  fs.writeFileSync(path.join(folder, 'my (2).asm'), ' jmp far\n warning a(1) : ERROR : b\n');
  function problems({pattern: {regexp, ...groups}}, ...flags) {
    const {stderr} = spawnSync(process.execPath, ['bin/lwasm-s.js', ...flags, 'my (2).asm'], {
      cwd: folder,
      encoding: 'utf8',
    });
    const matches = stderr.split('\n').flatMap((line) => [new RegExp(regexp).exec(line)].filter(Boolean));
    return matches.map((match) => ['file', 'line', 'severity', 'message'].map((name) => match[groups[name]])).sort();
  }
  t.deepEqual(problems(usual), [
    ['my (2).asm', '1', 'ERROR', '`far` is not defined'],
    ['my (2).asm', '2', 'WARNING', 'a(1) : ERROR : b [user-warning]'],
  ]);
  t.deepEqual(problems(full, '--error-format=vs')[0], [
    path.join(folder, 'my (2).asm'),
    '1',
    'error',
    '`far` is not defined',
  ]);
});
