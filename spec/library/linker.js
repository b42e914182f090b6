import test from 'ava';
import * as library from '../../dist/index.js';
import {archiveOf, linkJob, tryDamagedLink} from '../support/linking.js';

const {assemble, AssemblyError, link} = library;
const objectOf = async (source) => (await assemble(source, {format: 'obj'})).code;

const MAIN = ' section code\n export go\n import put\ngo jmp put\n';
const PUT = ' section code\n export put\nput rts\n';

test('link takes paths and bytes, and gives code, symbols and a map', async (t) => {
  const files = {'lib/libio.a': archiveOf([['put.o', await objectOf(PUT)]])};
  const options = {
    files,
    libraries: ['io'],
    libraryDirs: ['lib'],
    sectionBases: {code: 0x4000},
    entry: 'go',
    map: true,
  };
  const {code, symbols, diagnostics, map} = await link([await objectOf(MAIN)], options);
  t.is(Buffer.from(code).toString('hex'), '0000044000397e4000ff00004001');
  t.deepEqual(Object.fromEntries(symbols), {go: 0x4001, put: 0x4000, s_code: 0x4000, l_code: 4});
  t.deepEqual(diagnostics, []);
  t.regex(map, /^Symbol: put \(put\.o\) = 4000$/m);
});

test('errors reject with their diagnostics, and wrong options with a TypeError', async (t) => {
  const files = {'main.o': await objectOf(MAIN), 'put.o': await objectOf(' section code\nput rts\n')};
  const {diagnostics} = await t.throwsAsync(link(['main.o', 'put.o'], {files}), {instanceOf: AssemblyError});
  t.like(diagnostics, [{code: 'undefined-symbol', notes: ['put.o defines it, but has no `export` for it']}]);
  await t.throwsAsync(link(['package.json'], {files}), {message: /cannot read/});
  await t.throwsAsync(link([]), {instanceOf: TypeError});
  await t.throwsAsync(link(['main.o'], {files, format: 'elf'}), {instanceOf: TypeError});
});

test('an object or archive that is cut anywhere is refused', async (t) => {
  const object = await objectOf(MAIN + PUT.replace(' export put\n', ''));
  for (const bytes of [object, archiveOf([['a.o', object]])]) {
    await t.notThrowsAsync(link([bytes, await objectOf(PUT)]));
    for (let length = 0; length < bytes.length; length++) {
      t.like(
        await t.throwsAsync(link([bytes.subarray(0, length)])),
        {diagnostics: [{code: 'damaged-file'}]},
        `${length} bytes`,
      );
    }
  }
});

test('archives nest only so deep', async (t) => {
  let bytes = await objectOf(PUT);
  for (let depth = 0; depth < 17; depth++) bytes = archiveOf([['a', bytes]]);
  t.like(await t.throwsAsync(link([bytes])), {diagnostics: [{code: 'limit'}]});
});

test('a member that only dropped code needs is dropped too', async (t) => {
  const main = await objectOf(
    ' section code\n export go\ngo rts\n section spare\n import put,absent\n jmp put\n jmp absent\n',
  );
  const files = {'libio.a': archiveOf([['put.o', await objectOf(PUT)]])};
  const options = {files, libraries: ['io'], libraryDirs: ['.'], format: 'raw', entry: 'go', gcSections: true};
  const {code} = await link([main], options);
  t.deepEqual(code, Uint8Array.of(0x39));
});

test('damaged objects, archives and scripts link or are refused, and never crash', async (t) => {
  const outcomes = new Set();
  for (let seed = 1; seed <= 10; seed++) {
    const job = await linkJob(library, seed);
    for (let i = 0; i < 50; i++) outcomes.add(await tryDamagedLink(library, job, seed * 100 + i));
  }
  t.deepEqual([...outcomes].sort(), [false, true]);
});
