import {once} from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import {compose, PassThrough, Readable} from 'node:stream';
import {finished, pipeline} from 'node:stream/promises';
import {setImmediate} from 'node:timers/promises';
import test from 'ava';
import chain from 'stream-chain';
import * as library from '../../dist/index.js';
import {ROOT} from '../support/paths.js';

const {assemble, AssemblyError, createAssembler} = library;
const RAW = {format: 'raw'};

test('the package exports six names', (t) => {
  t.deepEqual(Object.keys(library).sort(), [
    'AssemblyError',
    'Machine',
    'MachineError',
    'assemble',
    'createAssembler',
    'link',
  ]);
});

test('assemble gives code, global symbols and warnings', async (t) => {
  const {code, symbols, diagnostics, listing} = await assemble(' org $100\ngo lda #N\nl@ warning careful\n', {
    ...RAW,
    defines: {N: '$10'},
  });
  t.deepEqual(code, Uint8Array.of(0x86, 0x10));
  t.deepEqual(
    symbols,
    new Map([
      ['N', 16],
      ['go', 0x100],
    ]),
  );
  t.like(diagnostics, [{severity: 'warning', code: 'user-warning', message: 'careful', file: '<input>', line: 3}]);
  t.is(listing, undefined);
});

test('a string is UTF-8, and bytes are taken as they are', async (t) => {
  t.deepEqual((await assemble(' fcc "é"', RAW)).code, Uint8Array.of(0xc3, 0xa9));
  t.deepEqual((await assemble(new Uint8Array(Buffer.from(' fcc "é"', 'latin1')), RAW)).code, Uint8Array.of(0xe9));
});

test('an empty source is a program', async (t) => {
  t.deepEqual((await assemble('')).code, Uint8Array.of(0xff, 0, 0, 0, 0));
});

test('the listing comes when asked for', async (t) => {
  const {listing} = await assemble('go nop\n', {listing: {fileNames: false, symbols: true}});
  t.is(listing, `0000 12               00001         go nop\n\nSymbol Table:\n[ G] ${'go'.padEnd(32)} 0000\n`);
});

test('errors reject with every diagnostic', async (t) => {
  const error = await t.throwsAsync(assemble(' lad\n jmp nowhere\n', {fileName: 'game.asm'}), {
    instanceOf: AssemblyError,
  });
  t.regex(error.message, /^game\.asm:1: `lad` .* \(and 1 more\)$/);
  t.deepEqual(error.diagnostics[1], {
    severity: 'error',
    code: 'undefined-symbol',
    message: '`nowhere` is not defined',
    file: 'game.asm',
    line: 2,
    column: 6,
    source: ' jmp nowhere',
    notes: [],
    trace: [],
  });
});

test('options mirror the flags', async (t) => {
  const codeOf = async (source, options) => (await t.throwsAsync(assemble(source, options))).diagnostics[0].code;
  t.is(await codeOf(' clrd', {cpu: '6809'}), 'needs-6309');
  t.is(await codeOf(' fcb 300', {warn: ['all'], warnError: true}), 'truncated');
  t.is(await codeOf('m macro\n m\n endm\n m', {maxDepth: 3}), 'limit');
  t.is(await codeOf(' zmb 100', {maxOutput: 99}), 'limit');
  t.like(await assemble(' ifp1\n inx\n endc', {...RAW, noWarn: ['ifp1'], pragmas: ['6800compat']}), {
    code: Uint8Array.of(0x30, 1),
    diagnostics: [],
  });
});

test('a wrong option is a TypeError', async (t) => {
  for (const options of [{format: 'elf'}, {pragmas: ['unheardof']}, {warn: ['unheardof']}, {maxDepth: -1}]) {
    await t.throwsAsync(assemble('', options), {instanceOf: TypeError});
    t.throws(() => createAssembler(options), {instanceOf: TypeError});
  }
});

test('files are found as they would be on a disk', async (t) => {
  const files = {
    'src/a.inc': ' include ../lib/b.inc',
    'lib/b.inc': ' includebin c.bin',
    './art/c.bin': Uint8Array.of(1, 2),
  };
  const {code} = await assemble(' include a.inc', {...RAW, files, fileName: 'src/main.asm', includeDirs: ['art']});
  t.deepEqual(code, Uint8Array.of(1, 2));
});

test('with files, the disk is out of reach', async (t) => {
  const real = path.join(ROOT, 'samples/hello.asm');
  await t.notThrowsAsync(assemble(` include "${real}"`));
  for (const source of [
    ` include "${real}"`,
    ` includebin "${real}"`,
    ' include package.json',
    ' include constructor',
  ]) {
    const {diagnostics} = await t.throwsAsync(assemble(source, {files: {}, includeDirs: [ROOT]}));
    t.like(diagnostics, [{code: 'cannot-read'}]);
  }
});

test('runs at the same time share nothing', async (t) => {
  const streams = [1, 2, 3].map((n) => createAssembler({...RAW, defines: {n}}));
  for (const text of [`*${'-'.repeat(600)}\nm macro\n`, ' fcb (n+later)*2\n endm\n m\n', 'later equ n\n']) {
    for (const stream of streams) stream.write(text);
    await setImmediate();
  }
  const outputs = await Promise.all(streams.map((stream) => stream.end().toArray()));
  t.deepEqual(
    outputs.map(([[byte]]) => byte),
    [4, 8, 12],
  );
});

test('the stream works in pipeline and in a stream-chain', async (t) => {
  const collect = async (chunks) => Buffer.concat(await Readable.from(chunks).toArray());
  t.deepEqual(await pipeline([' no', 'p\n rts'], createAssembler(RAW), collect), Buffer.of(0x12, 0x39));
  const chained = chain([
    Readable.from([1, 2]),
    (n) => ` fcb ${n}\n`,
    createAssembler(RAW),
    (bytes) => bytes.toString('hex'),
  ]);
  t.deepEqual(await chained.toArray(), ['0102']);
});

test('after an error the stream gives nothing, and pipeline rejects', async (t) => {
  const chunks = [];
  const consume = async (source) => {
    for await (const chunk of source) chunks.push(chunk);
  };
  await t.throwsAsync(pipeline([' zmb 200000\n jmp nowhere\n'], createAssembler(RAW), consume), {
    instanceOf: AssemblyError,
  });
  t.deepEqual(chunks, []);
});

const JOINS = {
  'pipeline that ends in it': (source, assembler) => pipeline(source, assembler),
  'pipeline that goes on': (source, assembler) => pipeline(source, assembler, new PassThrough().resume()),
  pipe: (source, assembler) => finished(source.pipe(assembler), {readable: false}),
  'the method compose': (source, assembler) => source.compose(assembler).toArray(),
  'the function compose': (source, assembler) =>
    pipeline(source, compose(new PassThrough(), assembler), new PassThrough().resume()),
};

for (const [name, join] of Object.entries(JOINS)) {
  test(`joined by ${name}, the stream succeeds and fails as a Transform does`, async (t) => {
    await t.notThrowsAsync(join(Readable.from([' nop\n']), createAssembler()));
    for (const text of [' jmp nowhere\n', ` include absent\n${' nop\n'.repeat(200)}`]) {
      await t.throwsAsync(join(Readable.from([text]), createAssembler({files: {}})), {instanceOf: AssemblyError});
    }
  });
}

test('a source that is none is a TypeError', async (t) => {
  for (const source of [undefined, null, 5, {}]) await t.throwsAsync(assemble(source), {instanceOf: TypeError});
});

test('what `print` says is data', async (t) => {
  t.like((await assemble(' print "at ",hex(last)\nlast\n')).diagnostics, [
    {severity: 'info', message: 'at $00', line: 1},
  ]);
});

test('a slow reader holds back the stream', async (t) => {
  const assembler = createAssembler(RAW).end(' fill 7,20000000');
  await once(assembler, 'readable');
  for (let i = 0; i < 20; i++) await setImmediate();
  t.true(assembler.readableLength < 1 << 20);
  t.is(
    (await assembler.toArray()).reduce((sum, chunk) => sum + chunk.length, 0),
    20_000_000,
  );
});

const onLinux = fs.existsSync('/proc/self/fd') ? test.serial : test.serial.skip;

onLinux('destroying the stream closes its temporary files', async (t) => {
  const linkOf = (fd) => (fs.existsSync(`/proc/self/fd/${fd}`) ? fs.readlinkSync(`/proc/self/fd/${fd}`) : '');
  const temporaryFiles = () => fs.readdirSync('/proc/self/fd').filter((fd) => linkOf(fd).includes('.lwasm-s-')).length;
  const assembler = createAssembler(RAW).end(' fill 7,20000000');
  await once(assembler, 'readable');
  t.is(temporaryFiles(), 1);
  await once(assembler.destroy(), 'close');
  t.is(temporaryFiles(), 0);
});
