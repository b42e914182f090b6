import {PROGRAM} from './programs.js';
import {onBothTargets} from './setting.js';

const inInner = (client, start) => start({}, () => client.breakAt(['stx total']));

onBothTargets('registers, flags and the stack are shown, and can be changed', PROGRAM, async (t, client, start) => {
  await inInner(client, start);
  t.like(await client.variables(await client.scope('Registers')), {B: '$03 (3)', X: '$0002 (2)', W: '$0000 (0)'});
  t.like(await client.variables(await client.scope('Stack')), {
    '0,s': '$10 (16) from the call at outer+2',
    '2,s': '$03 (3)',
  });
  t.is(await client.set('Registers', 'Q', '$12345678'), '$12345678 (305419896)');
  t.is(await client.set('Registers', 'X', 'table-count'), '$0003 (3)');
  t.is(await client.set('Registers', 'A', '-1'), '$FF (255)');
  t.is(await client.set('Flags', 'C', '1'), '1');
  t.is(await client.set('Stack', '2,s', '$01 (3)'), '$01 (1)');
  await client.event('invalidated');
  t.like(await client.variables(await client.scope('Registers')), {D: '$FF34 (65332)', F: '$78 (120)'});
  t.is(await client.value('cpu.cc&1'), 1);
  await t.throwsAsync(client.set('Registers', 'A', '256'), {message: '256 does not fit in 8 bits'});
  await t.throwsAsync(client.set('Flags', 'Z', '2'), {message: 'a flag is 0 or 1'});
  await client.breakAt(['twice count']);
  await client.go('continue');
  t.is(await client.value('word(total)'), 3, 'the loop ran once, and stored the new X');
  await client.set('Registers', 'PC', 'outer');
  t.is((await client.stack())[0], 'start (outer): outer pshs b');
});

onBothTargets(
  "watches are the expressions of `expect`, with each frame's locals",
  PROGRAM,
  async (t, client, start) => {
    await inInner(client, start);
    t.is(await client.show('cpu.b * 2 + byte(table+3)'), '$08 (8)');
    t.is(await client.show('x'), '$0002 (2)');
    t.is(await client.show('cc.z'), '0');
    t.is(await client.value('again@', 1), await client.value('inner+3'));
    t.is(await client.value('again@', 3), 0x1002);
    t.is(await client.value('4/word(table+word(table+2))'), 2);
    await t.throwsAsync(client.show('again@', 2), {message: '`again@` is not defined'});
    await t.throwsAsync(client.show('1 +'));
    await client.breakAt([{at: 'twice count', condition: 'again@==$1002'}]);
    t.is(await client.go('continue'), 'breakpoint: twice count');
    t.is(await client.value('again@'), 0x1002, "a macro call has its caller's locals");
    t.like(await client.ask('setExpression', {expression: 'count', value: '7'}), {value: '$1027: $07 (7)'});
  },
);

onBothTargets('data is shown by its shape, and a struct by its fields', PROGRAM, async (t, client, start) => {
  await start({stopOnEntry: true});
  const ship = await client.ask('evaluate', {expression: 'ship', context: 'hover'});
  await client.ask('writeMemory', {memoryReference: ship.memoryReference, data: btoa('\x01\x02\x03\x04\x05\x06')});
  t.deepEqual(await client.variables(ship.variablesReference), {
    at: '{x: $01 (1), y: $0203 (515)}',
    rows: '[3] 04 05 06',
  });
  const at = await client.ask('evaluate', {expression: 'ship.at'});
  await client.ask('setVariable', {variablesReference: at.variablesReference, name: 'y', value: '9'});
  t.is(await client.show('ship.at.y'), '$1031: $0009 (9)');
  t.like(await client.variables(await client.scope('Data')), {count: '$00 (0)', table: '[3] 0001 0002 0003'});
  const table = await client.ask('evaluate', {expression: 'table'});
  t.deepEqual(await client.variables(table.variablesReference, {filter: 'indexed', start: 1, count: 1}), {
    '[1]': '$0002 (2)',
  });
});

const SPELLINGS = ' org $1000\nstart rts\nwords .word 1,2\nquads .4byte 3,4\nroom rmw 2\n end start\n';

onBothTargets('each spelling of a directive gives its data the same shape', SPELLINGS, async (t, client, start) => {
  await start({stopOnEntry: true});
  const {words, quads, room} = await client.variables(await client.scope('Data'));
  t.deepEqual([words, quads, room.split(' ')[0]], ['[2] 0001 0002', '[2] 00000003 00000004', '[2]']);
});

onBothTargets('memory is read and written, up to its ends', PROGRAM, async (t, client, start) => {
  await start({stopOnEntry: true});
  const read = (memoryReference, offset, count) => client.ask('readMemory', {memoryReference, offset, count});
  t.deepEqual(await read('0x1000', 0, 2), {address: '0x1000', data: btoa('\xc6\x03'), unreadableBytes: 0});
  t.like(await read('0xFFFF', -1, 10), {unreadableBytes: 8});
  t.like(await read('0', -4, 10), {data: '', unreadableBytes: 4});
  const block = Buffer.from(Array.from({length: 1000}, (_, i) => i * 7)).toString('base64');
  t.deepEqual(await client.ask('writeMemory', {memoryReference: '0x3000', data: block}), {bytesWritten: 1000});
  t.is((await read('0x3000', 0, 1000)).data, block);
  await t.throwsAsync(client.ask('writeMemory', {memoryReference: '0xFFFF', data: block}), {message: /to \$FFFF/});
  await t.throwsAsync(read('there', 0, 1), {message: '`there` is no address'});
});

onBothTargets(
  'a disassembly has labels, lines and data, and just as many rows as are asked for',
  PROGRAM,
  async (t, client, start) => {
    await start({stopOnEntry: true});
    const rows = async (memoryReference, instructionOffset, instructionCount) =>
      (await client.ask('disassemble', {memoryReference, instructionOffset, instructionCount})).instructions;
    const around = await rows(String(await client.value('inner')), -2, 7);
    t.deepEqual(
      around.map(({instruction}) => instruction),
      ['lbsr inner', 'puls b,pc', 'ldx total', 'leax 2,x', 'stx total', 'rts', 'fcb $00'],
    );
    t.like(around[2], {symbol: 'inner', instructionBytes: 'BE 10 28'});
    t.is(await client.textOf({source: around[2].location, line: around[2].line}), 'inner ldx total');
    t.like(await rows('0x1000', -50, 51), {50: {address: '0x1000'}, length: 51});
    t.like(await rows('0x0000', -1, 2), [{presentationHint: 'invalid'}, {address: '0x0000'}]);
    t.like(await rows('0xFFFF', 0, 2), [{address: '0xFFFF'}, {presentationHint: 'invalid'}]);
  },
);

const GENERATED = ` org $1000
go   ldd  #$7E10
     std  $2000
     lda  #back&255
     sta  $2002
     jmp  $2000
back rts
     end  go
`;

onBothTargets('code with no source is shown disassembled', GENERATED, async (t, client, start) => {
  await start({}, () => client.breakAt(['jmp $2000']));
  t.is(await client.go('next'), 'step: 2000 7E100E jmp back');
  t.is(await client.go('next'), 'step: back rts');
});
