// The debugger's built-in processor on its way to a breakpoint, beside lwrun-s.
import {DebugClient} from '../../support/debug-client.js';
import {LWASM_S, measure, median, NODE, quoted} from '../../support/measure.js';
import {COMMANDS} from '../../support/paths.js';
import {row, time} from './rows.js';

/** Copies and sums 8 KiB, through a call for each byte: about 500 million cycles. */
const SOURCE = `
        org   $1000
start   ldy   #1500
round   ldx   #$2000
copy    lda   ,x+
        bsr   sum
        sta   $2000,x
        cmpx  #$4000
        blo   copy
        leay  -1,y
        bne   round
done    rts
sum     adda  total
        sta   total
        rts
total   fcb   0
        end   start
`;

async function timed(action) {
  const start = performance.now();
  await action();
  return (performance.now() - start) / 1000;
}

/** The time to the breakpoint is that of the whole process so far, as `lwrun-s`'s is. */
async function session(folder) {
  let client;
  const forward = await timed(async () => {
    client = DebugClient.spawned(folder);
    const stop = await client.start({}, () => client.breakAt(['done rts']));
    if (stop !== 'breakpoint: done rts') throw new Error(`the debugger gave ${stop}`);
  });
  const back = [];
  while (back.length < 9) back.push(await timed(() => client.go('stepBack')));
  await client.ask('disconnect');
  return {forward, back: median(back)};
}

export async function debugging(bench) {
  bench.write({'main.asm': SOURCE});
  measure(`${LWASM_S} -o main.bin main.asm`, bench.folder);
  const rounds = [];
  while (rounds.length < bench.rounds(5)) {
    const {seconds: run} = measure(`${NODE} ${quoted(COMMANDS['lwrun-s'])} main.bin`, bench.folder);
    rounds.push({run, ...(await session(bench.folder))});
  }
  const timeOf = (name) => time({seconds: median(rounds.map((round) => round[name]))});
  const share = median(rounds.map(({run, forward}) => run / forward));
  const measured = `${timeOf('forward')}, ${share.toFixed(2)} times as fast as lwrun-s (${timeOf('run')})`;
  row('debugging, up to a breakpoint', measured, '>= 0.5', share >= 0.5);
  row('a step back', timeOf('back'));
}
