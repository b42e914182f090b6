// Debugs samples/hello.asm on a real XRoar, as a 6809 and as a 6309, through its call into the ROM.
//   XROAR=/path/to/xroar XROAR_ROMS=/folder/with/bas13.rom node spec/tools/debug-xroar.js
import assert from 'node:assert/strict';
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import net from 'node:net';
import path from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {DebugClient} from '../support/debug-client.js';
import {ROOT} from '../support/paths.js';
import {pathFromEnvironment} from '../support/references.js';

const xroar = pathFromEnvironment('XROAR', 'xroar');
const roms = pathFromEnvironment('XROAR_ROMS', 'the folder with the ROMs of a CoCo 2');

const SOURCE = 'hello.asm';
const SCREEN = {memoryReference: '0x0400', count: 512};

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const {port} = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Runs an action in a session of its own. */
async function session(fields, action) {
  const client = DebugClient.spawned(path.join(ROOT, 'samples'));
  try {
    return await action(client, await client.start({args: [SOURCE], stopOnEntry: true, ...fields}));
  } finally {
    await client.ask('disconnect');
    await client.finished;
  }
}

/** The video chip has the capitals where ASCII does, and the signs 64 higher. */
async function screenOf(client) {
  const codes = Buffer.from((await client.ask('readMemory', SCREEN)).data, 'base64');
  return Buffer.from(codes.map((code) => (code >= 0x60 ? code - 0x40 : code))).toString('latin1');
}

async function waitForPrompt(gdb) {
  for (let tries = 0; tries < 50; tries++) {
    await sleep(400);
    if (/ OK /.test(await session({request: 'attach', gdb}, screenOf).catch(() => ''))) return;
  }
  throw new Error('XRoar did not come to its prompt');
}

async function debugHello(client, entry, cpu) {
  const go = async (request, expected, granularity) => {
    const stop = await client.go(request, granularity);
    console.log(`  ${request.padEnd(9)}${stop}`);
    assert.match(stop, expected);
  };
  assert.equal(entry, 'entry: start ldx #SCREEN');
  assert.equal(client.output('stderr'), '');
  assert.equal((await client.ask('threads')).threads[0].name, cpu);
  assert.equal('W' in (await client.variables(await client.scope('Registers'))), cpu === '6309');
  assert.equal(client.capabilities.supportsStepBack, false);
  if (cpu === '6309') assert.equal(await client.set('Registers', 'W', '$1234'), '$1234 (4660)');

  await go('next', /^step: stx CURSOR/);
  await client.watch('SCREEN+100', 'write');
  await go('continue', /^data breakpoint: cmpx/);
  assert.equal(await client.value('cpu.x-SCREEN'), 101);
  await client.watch('message+1', 'read');
  await go('continue', /^data breakpoint: beq done@/);
  await client.ask('setDataBreakpoints', {breakpoints: []});

  await client.breakAt([{at: 'jsr [CHROUT]', condition: "cpu.a=='O"}], SOURCE);
  await go('continue', /^breakpoint: jsr \[CHROUT\]/);
  assert.match(await screenOf(client), /^HELL {508}$/);
  await client.breakAt([], SOURCE);
  await client.set('Registers', 'A', "'!");
  await go('stepIn', /^step: A[\dA-F]{3} /);
  assert.equal(await client.value('cpu.pc'), await client.value('word(CHROUT)'));
  await go('next', /^step: A[\dA-F]{3} /);
  await go('stepIn', /^step: A[\dA-F]{3} /, 'instruction');
  assert.deepEqual((await client.stack()).slice(1), ['start: jsr [CHROUT]']);
  await go('stepOut', /^step: bra next@/);
  for (const line of [/lda ,x\+/, /beq done@/, /jsr/, /bra next@/]) await go('next', line);
  await go('continue', /^exited: 0/);
}

/** BASIC's timer shows that the machine runs, and takes its interrupts. */
async function checkAftermath(gdb) {
  const look = async (client) => [await client.value('word($112)'), await screenOf(client), client.output('stderr')];
  const [before] = await session({request: 'attach', gdb}, look);
  await sleep(500);
  const [after, screen, warnings] = await session({request: 'attach', gdb}, look);
  assert.notEqual(after, before);
  assert.match(screen, /^HELL! FROM LWASM-S /);
  assert.equal(warnings, '');
}

for (const cpu of ['6809', '6309']) {
  const gdb = await freePort();
  const machine = `-no-c -machine coco2bus -machine-cpu ${cpu} -no-machine-cart -ui null -ao null`;
  const stub = `-gdb -gdb-ip 127.0.0.1 -gdb-port ${gdb}`;
  const emulator = spawn(xroar, [...`${machine} ${stub}`.split(' '), '-rompath', roms], {stdio: 'ignore'});
  process.on('exit', () => emulator.kill('SIGKILL'));
  console.log(`${cpu}:`);
  await waitForPrompt(gdb);
  await session({gdb}, (client, entry) => debugHello(client, entry, cpu));
  await checkAftermath(gdb);
  console.log('  the greeting is on the screen, and BASIC runs on');
  emulator.kill('SIGKILL');
}
