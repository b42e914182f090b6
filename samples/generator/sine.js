// Writes the source of a sine table, with a routine to read it.
//   node samples/generator/sine.js | lwasm-s --raw > sine.bin

const STEPS = 256;
const PER_LINE = 8;

console.log(`* Gives in A the sine of B, where a full turn is ${STEPS}, scaled to -127..127. Changes X.
sine    leax    table,pcr
        abx
        lda     ,x
        rts

table`);

for (let step = 0; step < STEPS; step += PER_LINE) {
  const values = Array.from({length: PER_LINE}, (_, i) =>
    Math.round(127 * Math.sin((2 * Math.PI * (step + i)) / STEPS)),
  );
  console.log(`        fcb     ${values.join(',')}`);
}

console.log(`        assert  *-table==${STEPS},"the table is incomplete"`);
