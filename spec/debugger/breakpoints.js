import {PROGRAM} from './programs.js';
import {onBothTargets} from './setting.js';

onBothTargets("a breakpoint on a macro's line stops in every expansion", PROGRAM, async (t, client, start) => {
  t.is(await start({}, () => client.breakAt(['inc \\1'])), 'breakpoint: inc \\1');
  t.deepEqual(await client.stack(), ['macro bump: inc \\1', 'macro twice: bump \\1 first', 'start: twice count']);
  t.is(await client.go('continue'), 'breakpoint: inc \\1');
  t.is((await client.stack())[1], 'macro twice: bump \\1 second');
  t.is(await client.go('continue'), 'breakpoint: inc \\1');
  t.deepEqual(await client.stack(), ['macro bump: inc \\1', 'start: bump total+1']);
  t.is(await client.go('continue'), 'exited: 0');
});

onBothTargets(
  'a breakpoint moves to the next line that runs, or says why it cannot',
  {'main.asm': PROGRAM, 'other.asm': ' nop'},
  async (t, client, start) => {
    t.is(await start({}, () => client.breakAt(['start ldb'])), 'breakpoint: start ldb #3');
    const [call, comment, data, badCondition, badCount] = await client.breakAt([
      'twice count',
      'a comment',
      'count fcb',
      {at: 'decb', condition: 'cpu.b =='},
      {at: 'decb', hitCondition: 'often'},
    ]);
    t.is(await client.textOf(comment), "lda #'!");
    t.like(data, {verified: false, message: 'no instruction in memory comes from this line'});
    t.like([badCondition, badCount], [{verified: false}, {verified: false}]);
    t.like(await client.breakAt(['nop'], 'other.asm'), [{verified: false}]);
    t.is(await client.go('continue'), 'breakpoint: twice count');
    t.deepEqual(client.stopped.hitBreakpointIds, [call.id]);
    t.is(await client.go('continue'), "breakpoint: lda #'!");
  },
);

onBothTargets('breakpoints on a label, a local label and an address', PROGRAM, async (t, client, start) => {
  const onNames = async (...names) =>
    (await client.ask('setFunctionBreakpoints', {breakpoints: names.map((name) => ({name}))})).breakpoints;
  t.is(await start({}, () => onNames('inner')), 'function breakpoint: inner ldx total');
  t.deepEqual(await client.stack(), ['inner: inner ldx total', 'outer: lbsr inner', 'start: again@ bsr outer']);
  const verdicts = await onNames('again@', 'missing', 'count', '$10000');
  t.deepEqual(
    verdicts.map(({verified}) => verified),
    [true, false, false, false],
  );
  t.is(await client.go('continue'), 'function breakpoint: again@ leax 2,x');
  t.is(await client.go('continue'), 'function breakpoint: again@ bsr outer');
  await onNames();
  await client.ask('setInstructionBreakpoints', {
    breakpoints: [{instructionReference: '0x1000', offset: 4, condition: 'b==1'}],
  });
  t.is(await client.go('continue'), 'instruction breakpoint: decb');
  t.is(await client.value('word(total)'), 6);
});

onBothTargets('a condition, a count and a message', PROGRAM, async (t, client, start) => {
  const log = {at: 'stx total', logMessage: 'x={cpu.x} at {again@:x} of {sizeof{ship}}'};
  const counted = {at: 'decb', hitCondition: '2'};
  t.is(
    await start({}, () => client.breakAt([log, counted, {at: 'pshs b', condition: 'word(total) == 2'}])),
    'breakpoint: outer pshs b',
  );
  t.is(await client.value('cpu.b'), 2);
  await client.breakAt([log, counted]);
  t.is(await client.go('continue'), 'breakpoint: decb', 'the count outlasts a change to the others');
  t.is(await client.value('cpu.b'), 2);
  t.is(await client.go('continue'), 'exited: 0');
  t.is(client.output('console'), [2, 4, 6].map((x) => `x=${x} at $1021 of 6\n`).join(''));
});

onBothTargets('a condition that has no value stops the program', PROGRAM, async (t, client, start) => {
  t.is(await start({}, () => client.breakAt([{at: 'decb', condition: 'typo==1'}])), 'breakpoint: decb');
  t.regex(client.output('console'), /`typo` is not defined/);
});

onBothTargets('breakpoints on writing and reading a variable', PROGRAM, async (t, client, start) => {
  await start({stopOnEntry: true});
  t.true((await client.watch('total', 'write', {condition: 'word(total)>2'})).verified);
  t.is(await client.go('continue'), 'data breakpoint: rts inner');
  t.is(await client.value('word(total)'), 4);
  await client.watch('total', 'read');
  t.is(await client.go('continue'), 'data breakpoint: again@ leax 2,x');
  const {dataId} = await client.ask('dataBreakpointInfo', {
    name: 'count',
    variablesReference: await client.scope('Data'),
  });
  await client.ask('setDataBreakpoints', {breakpoints: [{dataId, accessType: 'readWrite'}]});
  t.is(await client.go('continue'), 'data breakpoint: inc \\1');
  t.is(await client.value('byte(count)'), 1);
  t.is(await client.go('next'), 'data breakpoint: inc \\1', 'also in a step');
  t.like(await client.ask('dataBreakpointInfo', {name: 'A', variablesReference: await client.scope('Registers')}), {
    dataId: null,
  });
});

onBothTargets(
  'a running program takes breakpoints and questions, and can be paused',
  ' org $1000\nloop leax 1,x\n bra loop\n end loop\n',
  async (t, client, start) => {
    await start({stopOnEntry: true});
    await client.ask('continue', {threadId: 1});
    t.is(await client.value('byte(loop)'), 0x30);
    await t.throwsAsync(client.ask('next', {threadId: 1}), {message: 'the program is running'});
    await client.breakAt(['bra loop']);
    t.is(await client.stop(), 'breakpoint: bra loop');
    for (const wishes of [[], [{at: 'bra loop', condition: '0'}]]) {
      await client.breakAt(wishes);
      await client.ask('continue', {threadId: 1});
      t.regex(await client.go('pause'), /^pause: (loop leax|bra)/);
    }
  },
);
