 org $3000
 fill $12,600
 rts
 end $3001
;;; run: lwasm-s --format=cas --name=GAME main.asm | node read.mjs
;;; file read.mjs
import fs from 'node:fs';
const tape = fs.readFileSync(0), blocks = [];
for (let at = 0; (at = tape.indexOf('\x55\x3c', at, 'latin1')) >= 0; ) {
  const [type, length] = tape.subarray(at + 2), data = tape.subarray(at + 4, (at += 4 + length));
  if (data.reduce((sum, byte) => sum + byte, type + length) % 256 !== tape[at++]) throw new Error('bad checksum');
  blocks.push({type, data});
}
if (blocks[0].type !== 0 || blocks.at(-1).type !== 255) throw new Error('no name block or no end block');
const head = blocks[0].data, code = Buffer.concat(blocks.filter(({type}) => type === 1).map(({data}) => data));
console.log(`${head.toString('latin1', 0, 8)} type ${head[8]} entry ${head.toString('hex', 11, 13)} load ${head.toString('hex', 13, 15)}, ${code.length} bytes, last ${code.toString('hex', code.length - 1)}`);
;;; text stdout
GAME     type 2 entry 3001 load 3000, 601 bytes, last 39
