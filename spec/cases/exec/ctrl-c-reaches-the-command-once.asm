;;; needs: setsid
;;; run: mkfifo ready; setsid lwasm-s --exec node count.cjs & read < ready; kill -INT -- -$!; read < ready; kill -TERM $!; wait $!
;;; file count.cjs
// The signal that is passed on last comes after any that would have been passed on before.
const tell = () => require('fs').writeFileSync('ready', '\n');
let count = 0;
process.on('SIGINT', () => ++count === 1 && setTimeout(tell, 50));
process.on('SIGTERM', () => (console.log(count), process.exit()));
setTimeout(() => {}, 60000);
tell();
;;; text stdout
1
