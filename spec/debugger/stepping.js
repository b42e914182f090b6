import {PROGRAM} from './programs.js';
import {onBothTargets} from './setting.js';

/** Each step is a request, and the line that it must come to. */
async function walk(t, client, steps, granularity) {
  for (const [request, line] of steps) t.is(await client.go(request, granularity), `step: ${line}`);
}

onBothTargets('steps go into, over and out of calls', PROGRAM, async (t, client, start) => {
  t.is(await start({stopOnEntry: true}), 'entry: start ldb #3');
  await walk(t, client, [
    ['next', 'again@ bsr outer'],
    ['next', 'decb'],
    ['stepIn', 'bne again@'],
    ['next', 'again@ bsr outer'],
    ['stepIn', 'outer pshs b'],
    ['stepIn', 'lbsr inner'],
    ['stepIn', 'inner ldx total'],
    ['stepOut', 'puls b,pc'],
    ['next', 'decb'],
  ]);
  await client.breakAt(['stx total']);
  await walk(t, client, [
    ['next', 'bne again@'],
    ['next', 'again@ bsr outer'],
  ]);
  t.is(await client.go('next'), 'breakpoint: stx total');
  await client.breakAt([]);
  await walk(t, client, [
    ['stepOut', 'puls b,pc'],
    ['stepOut', 'decb'],
  ]);
  t.is(await client.go('stepOut'), 'exited: 0');
});

onBothTargets('steps go into, over and out of macro calls', PROGRAM, async (t, client, start) => {
  await start({}, () => client.breakAt(['twice count']));
  await walk(t, client, [
    ['stepIn', 'bump \\1 first'],
    ['next', 'bump \\1 second'],
    ['stepIn', 'inc \\1'],
  ]);
  t.is(await client.value('byte(count)'), 1);
  await walk(t, client, [
    ['stepOut', 'bump total+1'],
    ['next', "lda #'!"],
    ['next', 'jsr [$A002]'],
    ['next', 'rts done'],
  ]);
  t.is(await client.value('byte(count)'), 2);
  t.is(await client.go('next'), 'exited: 0');
});

onBothTargets('steps by instruction take no notice of macros', PROGRAM, async (t, client, start) => {
  await start({}, () => client.breakAt(['twice count']));
  await walk(
    t,
    client,
    [
      ['next', 'inc \\1'],
      ['stepIn', 'inc \\1'],
      ['stepIn', "lda #'!"],
    ],
    'instruction',
  );
});

const AWKWARD = `
wait    macro
        ldx  #\\1
loop@   bsr  idle
        ldb  #200
spin@   decb
        bne  spin@
        leax -1,x
        beq  \\2
        bra  loop@
        endm

        org  $1000
start   wait 3,landing
        swi
landing lda  #3
        bsr  down
        bsr  skip
        fcn  "inline"
        bsr  middle
forever bra  forever

down    deca
        beq  bottom
        bsr  down recursion
bottom  rts  bottom
skip    puls x
more    tst  ,x+
        bne  more
        jmp  ,x
middle  bsr  escape
        swi
escape  leas 2,s
idle    rts
        end  start
`;

onBothTargets(
  'stepping over copes with loops, recursion, inline data and dropped returns',
  AWKWARD,
  async (t, client, start) => {
    await start({stopOnEntry: true});
    await walk(t, client, [
      ['next', 'landing lda #3'],
      ['next', 'bsr down'],
      ['stepIn', 'down deca'],
      ['next', 'beq bottom'],
      ['next', 'bsr down recursion'],
    ]);
    const s = await client.value('cpu.s');
    await walk(t, client, [['next', 'bottom rts bottom']]);
    t.is(await client.value('cpu.s'), s);
    await walk(t, client, [
      ['next', 'bsr skip'],
      ['next', 'bsr middle'],
      ['stepIn', 'middle bsr escape'],
      ['next', 'forever bra forever'],
      ['next', 'forever bra forever'],
    ]);
  },
);

onBothTargets(
  'an include and a repeat have lines, but are no frames',
  {'main.asm': ' org $1000\ngo nop\n include "part.asm"\n rts\n end go\n', 'part.asm': ' rept 2\n inca\n endr\n'},
  async (t, client, start) => {
    t.is(await start({}, () => client.breakAt(['inca'], 'part.asm')), 'breakpoint: inca');
    t.deepEqual(await client.stack(), ['go: inca']);
    t.is(await client.go('continue'), 'breakpoint: inca');
    await walk(t, client, [['next', 'rts']]);
  },
);
