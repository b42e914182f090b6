// The benchmark's table. A missed target makes the status 1.
import {pairedRatio} from '../../support/measure.js';

export const time = ({seconds}) => (seconds < 0.2 ? `${(seconds * 1000).toFixed(0)} ms` : `${seconds.toFixed(2)} s`);

export function row(load, measured, target = '', holds = true) {
  console.log(`${load.padEnd(36)}${measured.padEnd(58)}${target.padEnd(16)}${holds ? 'ok' : 'MISSED'}`);
  if (!holds) process.exitCode = 1;
}

export function speedUp(load, own, lwasm, least) {
  const ratio = pairedRatio(lwasm, own);
  const measured = `${time(own)}, ${ratio.toFixed(1)} times as fast as lwasm (${time(lwasm)})`;
  row(load, measured, least && `>= ${least}`, !least || ratio >= least);
}

export function relativeTime(load, own, other, otherName, most) {
  const ratio = pairedRatio(own, other);
  row(load, `${time(own)}, ${ratio.toFixed(2)} times ${otherName} (${time(other)})`, `<= ${most}`, ratio <= most);
}

export function memory(load, {megabytes}, most) {
  row(load, `${megabytes.toFixed(0)} MB at the peak`, most && `<= ${most} MB`, !most || megabytes <= most);
}

/** A heap may end a little larger without a leak. */
export function flatMemory(load, early, late) {
  row(
    load,
    `${early.toFixed(0)} MB after a fifth, ${late.toFixed(0)} MB at the end`,
    '<= 1.2 times',
    late <= early * 1.2,
  );
}

export function sameBytes(load, own, theirs) {
  row(load, `${own.length} bytes; LWTOOLS gives ${theirs.length}`, 'the same', own.equals(theirs));
}
