// The mistakes that can be made of a push or a pull.

const BYTES = ['a', 'b', 'cc', 'dp'];
const WORDS = ['d', 'x', 'y', 'u'];

const overlaps = (a, b) => a === b || ['ad', 'da', 'bd', 'db'].includes(a + b);

/** Each has its kind, and the instructions of which any one makes it. */
export function mistakesFor({mnemonic, operand}) {
  if (!/^(?:pshs|puls)w?$/.test(mnemonic)) return [];
  const listed = mnemonic.endsWith('w') ? [] : operand.toLowerCase().split(',');
  if (listed.join() === 'pc') return [];
  const returns = mnemonic === 'puls' && listed.includes('pc');
  const resized = listed.flatMap((register, i) =>
    (BYTES.includes(register) ? WORDS : WORDS.includes(register) ? BYTES : [])
      .filter((other) => listed.every((kept, j) => j === i || !overlaps(kept, other)))
      .map((other) => `${mnemonic}\t${listed.with(i, other)}`),
  );
  return [
    {kind: mnemonic.startsWith('pshs') ? 'a push removed' : 'a pull removed', instructions: [returns ? 'rts' : '']},
    {kind: 'a register of another size', instructions: resized},
  ].filter(({instructions}) => instructions.length > 0);
}
