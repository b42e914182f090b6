* A run hides Node's standard streams, but Node's own warnings go through them.
 fcb 1
;;; run: NODE_OPTIONS='--require ./warn.cjs' lwasm-s --raw -o out.bin main.asm
;;; file warn.cjs
process.once('exit', () => {
  process.emit('warning', new Error('from Node'));
  console.log('from a preload');
});
;;; stderr: from Node
;;; text stdout
from a preload
;;; bytes out.bin
01
