import test from 'ava';
import {ECHO, PROGRAM} from './programs.js';
import {clientWith} from './setting.js';

/** Each round takes about 520,000 cycles, so a few of them span several checkpoints. */
const ROUNDS = ` org $1000
go    ldy  #0
round leay 1,y
      sty  rounds
      ldx  #0
spin  leax -1,x
      bne  spin
      cmpy #ROUNDS
      bne  round
      rts
rounds fdb 0
      end  go
`;

test('steps back pass over calls and macro calls, and undo what those did', async (t) => {
  const client = clientWith(t, PROGRAM);
  await client.start({}, () => client.breakAt(['rts done']));
  for (const line of [
    'jsr [$A002]',
    "lda #'!",
    'bump total+1',
    'twice count',
    'bne again@',
    'decb',
    'again@ bsr outer',
  ]) {
    t.is(await client.go('stepBack'), `step: ${line}`);
  }
  t.is(await client.value('byte(count)*256+word(total)'), 4);
  await client.go('next');
  t.is(await client.go('stepBack', 'instruction'), 'step: puls b,pc');
  t.deepEqual(await client.stack(), ['outer: puls b,pc', 'start: again@ bsr outer']);
  for (const line of ['lbsr inner', 'outer pshs b', 'again@ bsr outer']) {
    t.is(await client.go('stepBack'), `step: ${line}`);
  }
  t.is(await client.go('reverseContinue'), 'pause: start ldb #3');
  t.is(client.stopped.description, 'the history goes back no further');
  t.is(await client.go('stepBack'), 'pause: start ldb #3');
  await client.breakAt([]);
  t.is(await client.go('continue'), 'exited: 0');
  t.is(client.output('stdout'), '!', 'what is printed again is shown once');
});

test('every step back gives the state that the step forward left', async (t) => {
  const client = clientWith(t, PROGRAM);
  const state = async () => [
    await client.stack(),
    await client.show('cpu.cycles'),
    await client.show('cpu.d+cpu.x+cpu.cc+cpu.s+word(total)'),
  ];
  await client.start({stopOnEntry: true});
  const states = [];
  while (states.length < 20) {
    states.push(await state());
    await client.go('stepIn', 'instruction');
  }
  for (const earlier of states.reverse()) {
    await client.go('stepBack', 'instruction');
    t.deepEqual(await state(), earlier);
  }
});

test('running backwards stops at breakpoints whose conditions hold, and at the last write', async (t) => {
  const client = clientWith(t, ROUNDS);
  await client.start({args: ['-DROUNDS=6', 'main.asm']}, () => client.breakAt(['rts']));
  await client.breakAt([
    {at: 'cmpy', condition: 'cpu.y==4'},
    {at: 'ldx #0', logMessage: 'round'},
  ]);
  t.is(await client.go('reverseContinue'), 'breakpoint: cmpy #ROUNDS');
  t.is(await client.value('word(rounds)'), 4);
  await client.watch('rounds', 'write');
  for (const round of [4, 3]) {
    t.is(await client.go('reverseContinue'), 'data breakpoint: ldx #0');
    t.is(await client.value('word(rounds)'), round);
  }
  t.is(client.output('console'), '');
});

test('the history is bounded', async (t) => {
  // One instruction that costs many cycles keeps this quick.
  const source =
    ' org $1000\ngo ldy #0\nagain mul\n mul\n mul\n divq #1\n leax 1,x\n bne again\n leay 1,y\n cmpy #28\n bne again\n rts\n end go\n';
  const client = clientWith(t, source);
  await client.start({}, () => client.breakAt(['rts']));
  const end = await client.value('cpu.cycles');
  t.regex(await client.go('reverseContinue'), /^pause/);
  const start = await client.value('cpu.cycles');
  t.true(start > 0 && end - start > 120_000_000 && end - start < 130_000_000, `${start} to ${end}`);
});

test('a change holds in the past that follows it, and is undone by going back before it', async (t) => {
  const client = clientWith(t, PROGRAM);
  await client.start({}, () => client.breakAt(['jsr [$A002]']));
  await client.set('Registers', 'A', "'?");
  await client.go('next');
  await client.go('stepBack');
  t.is(await client.value('cpu.a'), 63);
  t.is(await client.go('stepBack'), "step: lda #'!");
  await client.breakAt([]);
  await client.go('continue');
  t.is(client.output('stdout'), '?!');
});

test('input is read again as it was the first time', async (t) => {
  const client = clientWith(t, ECHO);
  const started = client.start({}, () => client.breakAt(['rts']));
  await client.event('output');
  await client.ask('evaluate', {expression: '>ab.', context: 'repl'});
  await started;
  const end = await client.value('cpu.cycles');
  await client.breakAt(['rts', {at: 'echo', condition: "cpu.a=='a"}]);
  t.is(await client.go('reverseContinue'), 'breakpoint: jsr [$A002] echo');
  await client.breakAt(['rts']);
  await client.go('reverseContinue');
  t.is(await client.go('continue'), 'breakpoint: rts');
  t.is(await client.value('cpu.cycles'), end);
  t.is(client.output('stdout'), 'ab.');
});

test('a fault and a failed `expect` can be gone back from', async (t) => {
  const client = clientWith(t, ' org $1000\ngo lda #1\n expect cpu.a==2\n inca\n jmp $4000\n end go\n');
  await client.start({});
  t.is(await client.go('continue'), 'exception: jmp $4000');
  for (const line of ['jmp $4000', 'inca', 'go lda #1']) t.is(await client.go('stepBack'), `step: ${line}`);
  t.is(await client.go('continue'), 'exception: expect cpu.a==2');
});
