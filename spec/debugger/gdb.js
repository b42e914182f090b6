import {mock} from 'node:test';
import test from 'ava';
import {assemble} from '../../dist/index.js';
import {MODULE, PROGRAM} from './programs.js';
import {clientWith, stubFor} from './setting.js';

const LOOP = ' org $1000\nloop inc count\n bra loop\ncount fcb 0\n end loop\n';

async function started(t, source, options, fields, configure) {
  const stub = await stubFor(t, options);
  const client = clientWith(t, source);
  await configure?.(stub);
  return {stub, client, stop: await client.start({gdb: stub.port, stopOnEntry: true, ...fields})};
}

test('a call into the ROM is disassembled, and the machine goes on as it was when the program returns', async (t) => {
  const {stub, client} = await started(t, PROGRAM);
  await client.breakAt(['jsr [$A002]']);
  await client.go('continue');
  t.is(await client.go('stepIn'), 'step: A011 3404 pshs b');
  t.deepEqual(await client.stack(), ['$A011: A011 3404 pshs b', 'start: jsr [$A002]']);
  const [{source}] = (await client.ask('stackTrace', {threadId: 1})).stackFrames;
  await client.ask('setBreakpoints', {source, breakpoints: [{line: 3}]});
  t.is(await client.go('continue'), 'breakpoint: A016 3584 puls b,pc');
  t.is(await client.go('stepOut'), 'step: rts done');
  t.is(await client.go('continue'), 'exited: 0');
  await client.event('terminated');
  t.is(stub.printed, '!');
  t.true(stub.isRunning && stub.traps.size === 0 && stub.isIdleAfter(100));
});

test('ending the debugger in the middle leaves the machine running, and the program can still return', async (t) => {
  const {stub, client} = await started(t, PROGRAM);
  await client.breakAt(['stx total']);
  await client.watch('count', 'write');
  await client.go('continue');
  await client.ask('disconnect');
  t.true(stub.isRunning && stub.traps.size === 0 && stub.isIdleAfter(1000));
  t.is(stub.printed, '!');
});

// Alone, since the other tests could keep the stub from answering an adapter that has a process of its own.
test.serial('a client that vanishes, or a signal, also lets go of a running machine', async (t) => {
  for (const [kind, end] of [
    ['inProcess', ({input}) => input.end()],
    ['spawned', ({child}) => child.kill('SIGTERM')],
  ]) {
    const stub = await stubFor(t);
    const client = clientWith(t, LOOP, kind);
    await client.start({gdb: `127.0.0.1:${stub.port}`, stopOnEntry: true});
    await client.breakAt([{at: 'bra', condition: '0'}]);
    await client.ask('continue', {threadId: 1});
    end(client);
    await client.finished;
    t.true(stub.isRunning && stub.traps.size === 0);
  }
});

test('a step does not end in the handler of an interrupt, but a breakpoint there stops it', async (t) => {
  const {stub, client} = await started(t, PROGRAM);
  stub.machine.interrupt('irq');
  t.is(await client.go('next'), 'step: again@ bsr outer');
  t.is(stub.machine.byte(1), 1);
  await client.ask('setFunctionBreakpoints', {breakpoints: [{name: String(stub.machine.address('irq') + 2)}]});
  stub.machine.interrupt('irq');
  t.regex(await client.go('stepIn'), /^function breakpoint: .* nop$/);
});

test('attaching changes nothing, and warns if memory differs from the source', async (t) => {
  async function attached(source) {
    const {stub, client, stop} = await started(t, source, {}, {request: 'attach'}, async ({machine}) => {
      machine.load(await assemble(LOOP)).registers.pc = 0x1003;
    });
    t.is(stop, 'entry: bra loop');
    t.is(stub.machine.registers.s, 0x7f00);
    return client.output('stderr');
  }
  t.is(await attached(LOOP), '');
  t.regex(
    await attached(LOOP.replace('inc', 'dec')),
    /^main\.asm\(2\) : WARNING : memory differs.* 1 byte.*\$1000 holds \$7C, and this line gives \$7A/s,
  );
  t.regex(await attached(LOOP.replace('fcb 0', 'fcb 1')), /only data differs/);
});

test('loading warns of what did not arrive, and of a stack that is in the way', async (t) => {
  const {client} = await started(t, ' org $7EF0\ngo nop\n org $C000\n rts\n end go\n');
  t.regex(client.output('stderr'), /main\.asm\(4\) : WARNING : memory differs/);
  t.regex(client.output('console'), /cannot return/);
});

test('an OS-9 module is found where it lies, and its breakpoints count only while it is there', async (t) => {
  const module = async (source) => (await assemble(source, {format: 'os9'})).code;
  const fields = {request: 'attach', args: ['--format=os9', 'main.asm']};
  const {stub, client} = await started(t, MODULE, {}, fields, async ({machine}) => {
    machine.write(0x2000, await module(MODULE.replace('Probe', 'Other')));
    machine.write(0x3000, await module(MODULE.replace('42', '43')));
    machine.write(0x4123, await module(MODULE));
  });
  t.is(client.output('stderr'), '');
  t.is(await client.value('byte(mark)'), 42);
  const start = await client.value('start');
  t.is(start, 0x4123 + 19);
  await client.breakAt(['tfr d,y', 'lda #1']);
  Object.assign(stub.machine.registers, {pc: start, dp: 0x50, b: 9});
  stub.machine.write(0x4123, [0]);
  stub.machine.onAddress(start + 2, () => stub.machine.write(0x4123, [0x87]));
  t.is(await client.go('continue'), 'breakpoint: lda #1');
  t.is(await client.show('seen'), '$0002: $09 (9)');

  const {client: listed} = await started(t, MODULE, {}, fields, async ({machine}) => {
    for (const address of [0x2000, 0x3000]) machine.write(address, await module(MODULE));
    machine.write(0x26, [3, 0, 4, 0]);
    machine.write(0x304, [0x30, 0]);
  });
  t.is(await listed.value('start'), 0x3000 + 19, "the system's directory tells it from a stale copy");
  await t.throwsAsync(started(t, MODULE, {}, fields), {message: /the module `Probe` is not in the memory/});
});

test('what a stub lacks is not offered', async (t) => {
  const {client} = await started(t, PROGRAM, {lacks: /^(?:[Zz][1-4]|P)/});
  t.like(client.capabilities, {supportsStepBack: false, supportsDataBreakpoints: false});
  t.deepEqual(Object.keys(await client.variables(await client.scope('Registers'))).join(' '), 'A B D X Y U S PC DP CC');
  await t.throwsAsync(client.ask('stepBack', {threadId: 1}), {message: 'a GDB stub cannot run backwards'});
  t.like(await client.ask('dataBreakpointInfo', {name: 'count'}), {dataId: null});
  t.is(await client.set('Registers', 'D', '$1234'), '$1234 (4660)');

  const {client: writesOnly} = await started(t, PROGRAM, {lacks: /^[Zz][34]/});
  t.like(await writesOnly.ask('dataBreakpointInfo', {name: 'count'}), {accessTypes: ['write']});
  t.false((await writesOnly.watch('count', 'read')).verified);
  await t.throwsAsync(started(t, PROGRAM, {lacks: /^Z/}), {message: /cannot set breakpoints/});
});

test('a stub may describe its registers, name its watchpoints, print, and stop by itself', async (t) => {
  const {stub, client} = await started(t, PROGRAM, {explains: true});
  t.deepEqual(await client.ask('threads'), {threads: [{id: 1, name: '6809'}]});
  await client.watch('total', 'read');
  await client.breakAt(['inner ldx']);
  await client.go('continue');
  t.is(await client.go('next'), 'data breakpoint: again@ leax 2,x');
  stub.meddle = (packet) => (packet === 'c' ? (stub.send('O6869'), 'S04') : undefined);
  t.regex(await client.go('continue'), /^pause/);
  t.regex(client.stopped.description, /signal 4/);
  t.is(client.output('stdout'), 'hi');
});

test('a stub that runs out of breakpoints says so, and the session goes on', async (t) => {
  const {stub, client} = await started(t, PROGRAM);
  stub.meddle = (packet) => (packet.startsWith('Z1,1004') ? 'E01' : undefined);
  await client.breakAt(['decb']);
  t.is(await client.go('continue'), 'pause: start ldb #3');
  t.regex(client.output('stderr'), /cannot set another breakpoint, at \$1004: it answered `E01`/);
  await client.breakAt([]);
  t.is(await client.go('continue'), 'exited: 0');
});

test('a stub that is absent, foreign, or leaves is a clear error', async (t) => {
  await t.throwsAsync(
    started(t, LOOP, {}, {}, (stub) => stub.close()),
    {message: /^found no GDB stub at 127\.0\.0\.1:\d+ \(ECONNREFUSED\).*xroar -gdb/},
  );
  const foreign = (stub) => (stub.meddle = (packet) => (packet === 'g' ? '0102' : undefined));
  await t.throwsAsync(started(t, LOOP, {}, {}, foreign), {message: /does not have the registers of a 6809/});
  for (const isRunning of [false, true]) {
    const {stub, client} = await started(t, LOOP);
    if (isRunning) await client.ask('continue', {threadId: 1});
    stub.close();
    t.is(await client.stop(), 'terminated');
    t.regex(client.output('stderr'), /^lwasm-s : ERROR : the GDB stub at .* closed the connection\n$/);
    await t.throwsAsync(client.ask('stackTrace', {threadId: 1}), {message: 'the session is over'});
  }
});

test.serial('a stub that stalls is a clear error', async (t) => {
  // The adapter's latest timer goes off when the stub falls silent, so that nothing waits for a clock.
  const timers = mock.method(globalThis, 'setInterval');
  t.teardown(() => mock.restoreAll());
  function timeOut() {
    const [tick, milliseconds] = timers.mock.calls.at(-1).arguments;
    for (let passed = 0; passed < 5000; passed += milliseconds) tick();
  }
  const stallAt = (stub, stalled) => (stub.meddle = (packet) => (packet === stalled ? (timeOut(), null) : undefined));
  await t.throwsAsync(
    started(t, LOOP, {}, {}, (stub) => stallAt(stub, 'qSupported')),
    {message: /gave no answer in 5 seconds/},
  );
  for (const [stalled, requests] of [
    ['s', ['next']],
    ['\x03', ['continue', 'pause']],
  ]) {
    const {stub, client} = await started(t, LOOP);
    stallAt(stub, stalled);
    for (const request of requests) {
      await client.ask(request, {threadId: 1});
      while (request === 'continue' && !stub.isRunning) await new Promise(setImmediate);
    }
    t.is(await client.stop(), 'terminated');
    t.regex(client.output('stderr'), /gave no answer in 5 seconds/);
  }
});
