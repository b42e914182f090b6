import fs from 'node:fs';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import test from 'ava';
import {PROGRAM} from './programs.js';
import {clientWith} from './setting.js';

const SMALL = ' org $1000\ngo nop\n rts\n end go\n';

test('`lwasm-s --dap` serves a session on its standard streams, and writes no file', async (t) => {
  const client = clientWith(t, PROGRAM, 'spawned');
  t.is(
    await client.start({args: ['-o', 'out.bin', '-lout.lst', 'main.asm']}, () => client.breakAt(['rts done'])),
    'breakpoint: rts done',
  );
  t.is(await client.go('continue'), 'exited: 0');
  await client.ask('disconnect');
  t.is(await client.finished, 0);
  t.deepEqual(fs.readdirSync(client.folder), ['main.asm']);
  const order = client.messages.map(({event, command}) => event ?? command).slice(-4);
  t.deepEqual(order, ['continue', 'exited', 'terminated', 'disconnect']);
});

test('an error in the source is the ordinary message, and a warning lets the program run', async (t) => {
  const client = clientWith(t, ' nop\n lda nowhere\n');
  await t.throwsAsync(client.start({}), {message: 'main.asm(2) : ERROR : `nowhere` is not defined'});
  t.regex(client.output('stderr'), /\| {2}lda nowhere\n.*\^\n$/);
  const warned = clientWith(t, ` warning careful\n${SMALL}`);
  t.is(await warned.start({}), 'exited: 0');
  t.regex(warned.output('stderr'), /WARNING : careful/);
});

test('a launch that makes no sense says why', async (t) => {
  for (const [fields, message] of [
    [{args: 'main.asm'}, /`args` must be the assembler's command line/],
    [{args: []}, /must name the source file/],
    [{args: ['/dev/stdin']}, /must name the source file/],
    [{args: ['--bogus', 'main.asm']}, /--bogus/],
    [{args: ['missing.asm']}, /cannot read `missing.asm`/],
    [{args: ['--obj', 'main.asm']}, /until it is linked/],
    [{cwd: '/no/such/folder'}, /is no folder/],
    [{request: 'attach'}, /address of a GDB stub/],
    [{gdb: 'xroar'}, /must be a port or host:port/],
    [{gdb: true}, /`gdb` must be a string/],
    [{gdb: 0, test: 'a'}, /`test` is for the built-in processor/],
  ]) {
    await t.throwsAsync(clientWith(t, SMALL).start(fields), {message});
  }
});

test('breakpoints and the end of configuration may come before the launch', async (t) => {
  const client = clientWith(t, SMALL);
  await client.ask('initialize', {adapterID: 'lwasm'});
  await client.event('initialized');
  const [{id, verified}] = await client.breakAt(['rts']);
  t.false(verified);
  await client.ask('setExceptionBreakpoints', {filters: []});
  await t.throwsAsync(client.ask('continue'), {message: 'no program has been launched'});
  await client.ask('configurationDone');
  await client.ask('launch', {args: ['main.asm'], cwd: client.folder});
  t.like((await client.event('breakpoint')).body.breakpoint, {id, verified: true, line: 3});
  t.is(await client.stop(), 'breakpoint: rts');
});

test('a client need not wait for answers, and bad requests do no harm', async (t) => {
  const client = clientWith(t, SMALL);
  const [, , [{verified}]] = await Promise.all([
    client.ask('initialize'),
    client.ask('launch', {args: ['main.asm'], cwd: client.folder}),
    client.breakAt(['rts']),
    client.ask('configurationDone'),
  ]);
  t.true(verified);
  await client.stop();
  for (const command of ['constructor', 'launch', 'evaluate', 'readMemory', 'source', 'setBreakpoints']) {
    await t.throwsAsync(client.ask(command));
  }
  t.deepEqual(await client.variables(12345), {});
  t.is(await client.go('continue'), 'exited: 0');
});

test("a client's way of counting, and of naming files, is followed", async (t) => {
  const client = clientWith(t, {'a b.asm': SMALL});
  const uri = pathToFileURL(path.join(client.folder, 'a b.asm')).href;
  const frame = async () => (
    await client.event('stopped'),
    (await client.ask('stackTrace', {threadId: 1})).stackFrames[0]
  );
  await client.ask('initialize', {linesStartAt1: false, columnsStartAt1: false, pathFormat: 'uri'});
  await client.ask('launch', {args: ['a b.asm'], cwd: client.folder, stopOnEntry: true});
  await client.ask('configurationDone');
  t.like(await frame(), {line: 1, column: 0, source: {path: uri}});

  const link = path.join(client.folder, 'link.asm');
  fs.symlinkSync('a b.asm', link);
  const source = {path: pathToFileURL(link).href};
  t.like(await client.ask('setBreakpoints', {source, lines: [2]}), {breakpoints: [{verified: true, line: 2}]});
  await client.ask('continue', {threadId: 1});
  t.like(await frame(), {line: 2, source});
});
