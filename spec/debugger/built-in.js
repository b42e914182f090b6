import test from 'ava';
import {ECHO, MODULE, PROGRAM} from './programs.js';
import {clientWith} from './setting.js';

const TESTED = ` org $1000
double asla
     expect cpu.a!=6,"no sixes"
     rts  double
random lda #99
     rts
     test "doubles"
     stub random,fixed
     jsr  random
     jsr  double
     expect cpu.a==4
     bra  done
fixed lda #2
     rts
done expect cpu.a>0
     endtest doubles
     test "doubles badly"
     lda  #3
     jsr  double
     expect cpu.a==7
     clra
     endtest
`;

test('output is shown, and cycles count from the last stop', async (t) => {
  const client = clientWith(t, PROGRAM);
  const cycles = async () => (await client.variables(await client.scope('Registers')))['cycles since the last stop'];
  await client.start({args: ['-9', 'main.asm']}, () => client.breakAt(["lda #'!"]));
  await client.go('next');
  t.is(await cycles(), '2');
  t.is(await client.go('stepIn'), 'step: rts done', "the console is the host's, and has no code to step into");
  t.is(client.output('stdout'), '!');
  t.is(await cycles(), '17');
  t.false('W' in (await client.variables(await client.scope('Registers'))));
});

test('a fault stops at its line, with the ordinary message, and ends the program unless it is mended', async (t) => {
  const source = ' org $1000\ngo bsr wild\n rts\nwild ldx #$4000\n jmp ,x\n end go\n';
  const client = clientWith(t, source);
  t.is(await client.start({}), 'exception: jmp ,x');
  t.deepEqual(await client.stack(), ['wild: jmp ,x', 'go: go bsr wild']);
  t.regex(client.output('stderr'), /^main\.asm\(5\) : ERROR : .*\$4000/);
  t.like(await client.ask('exceptionInfo', {threadId: 1}), {exceptionId: 'ran-astray'});
  t.is(await client.go('continue'), 'exited: 1');

  const mender = clientWith(t, source);
  await mender.start({});
  await mender.set('Registers', 'PC', 'go+2');
  t.is(await mender.go('next'), 'step: rts');
});

test('a test is debugged by its name, through its stubs and up to `endtest`', async (t) => {
  const client = clientWith(t, TESTED);
  t.is(await client.start({test: 'doubles', stopOnEntry: true}), 'entry: jsr random');
  t.is(await client.go('stepIn'), 'step: fixed lda #2');
  await client.breakAt(['double asla', 'expect cpu.a==4', 'expect cpu.a>0']);
  await client.go('continue');
  t.deepEqual(await client.stack(), ['double: double asla', 'test "doubles": jsr double']);
  t.is(await client.go('continue'), 'breakpoint: expect cpu.a==4');
  t.is(await client.go('continue'), 'breakpoint: done expect cpu.a>0');
  t.is(await client.go('next'), 'exited: 0');
});

test('a failed `expect` stops at its line, and the test can go on', async (t) => {
  const client = clientWith(t, TESTED);
  t.is(await client.start({test: 'doubles badly'}), 'exception: expect cpu.a!=6,"no sixes"');
  t.is(client.stopped.text, 'expectation failed: no sixes');
  t.regex(client.output('stderr'), /cpu\.a is 6/);
  t.is(await client.go('continue'), 'exception: expect cpu.a==7');
  t.is(await client.go('next'), 'step: clra');
  t.is(await client.go('next'), 'step: endtest');
  t.is(await client.go('continue'), 'exited: 1');
  await t.throwsAsync(clientWith(t, TESTED).start({test: 'double'}), {
    message: /no test has the name `double`.*doubles/,
  });
});

test('input comes from the launch, or from the debug console', async (t) => {
  const given = clientWith(t, ECHO);
  t.is(await given.start({input: 'a\nb'}), 'exited: 0');
  t.is(given.output('stdout'), 'a\nb');

  const client = clientWith(t, ECHO);
  const started = client.start({});
  t.regex((await client.event('output')).body.output, /waits for input/);
  await client.ask('pause', {threadId: 1});
  t.regex(await started, /^pause/);
  await client.ask('continue', {threadId: 1});
  for (const expression of ['>hi', '>^D']) await client.ask('evaluate', {expression, context: 'repl'});
  t.is(await client.stop(), 'exited: 0');
  t.is(client.output('stdout'), 'hi\n');
});

test('an OS-9 module has its arguments, its data area and its status', async (t) => {
  const client = clientWith(t, MODULE);
  await client.start({args: ['--format=os9', 'main.asm', '--', 'one'], programArgs: ['two']}, () =>
    client.breakAt(['os9 $8C']),
  );
  t.is(await client.value('byte(mark)'), 42);
  t.is(await client.show('seen'), '$0002: $08 (8)');
  t.is(await client.go('next'), 'step: ldb #7');
  t.is(await client.go('continue'), 'exited: 7');
  t.is(client.output('stdout'), 'one two\n');
});

test('without debugging nothing stops, and a fault ends the program', async (t) => {
  const client = clientWith(t, ' org $1000\ngo nop\n jmp $4000\n end go\n');
  t.is(await client.start({noDebug: true, stopOnEntry: true}, () => client.breakAt(['nop'])), 'exited: 1');
  t.regex(client.output('stderr'), /main\.asm\(3\)/);
});
