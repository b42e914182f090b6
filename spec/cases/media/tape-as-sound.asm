 org $3000
 fcb 1,2,3
;;; run: lwasm-s --format=wav -o tune.wav main.asm && lwasm-s --format=cas --name=tune main.asm > tune.cas && node hear.mjs && rm tune.*
;;; file hear.mjs
import fs from 'node:fs';
const wav = fs.readFileSync('tune.wav');
const halves = wav.subarray(44).toString('latin1').match(/[\x81-\xff]+/g);
const bits = halves.map(({length}) => Number(wav.readUInt32LE(24) / length / 2 > 1800));
const heard = Buffer.alloc(bits.length / 8).map((_, i) => parseInt(bits.slice(i * 8, i * 8 + 8).reverse().join(''), 2));
console.log(heard.equals(fs.readFileSync('tune.cas')), wav.readUInt32LE(40) === wav.length - 44);
;;; text stdout
true true
