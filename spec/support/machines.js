import {assemble, Machine} from 'lwasm-s';

/** Takes lines apart at ` : `, and indents those that do not start with a label and its colon. */
export const sourceOf = (text) =>
  `${text
    .split(/ : |\n/)
    .map((line) => line.trim().replace(/^(?!\w+:)/, ' '))
    .join('\n')}\n`;

/** A machine with this code at $1000, ready to run it. */
export async function machineWith(text, options) {
  return new Machine(options).load(await assemble(sourceOf(`org $1000 : ${text}`)));
}

/** The same for an OS-9 program, which has a page of data. */
export async function processWith(text, options, args) {
  const module = `mod size,name,$11,$81,start,256 : name: fcs /p/ : start: : ${text} : emod : size: equ *`;
  return new Machine(options).load(await assemble(sourceOf(module), {format: 'os9'}), {args});
}
