// Where XRoar 1.12.1 differs from the bus traces of real chips, which we follow. docs/running.md has the details.

/** H, N, Z, V and C. */
export const DISPUTED_FLAGS = 0x2f;

const written =
  (pattern) =>
  ({text}) =>
    pattern.test(text);

/** XRoar runs `[,-x]`, and takes the postbytes $BF, $DF and $FF for $9F. Two page bytes are illegal only here. */
const isOddlyEncoded = ({text, bytes}) =>
  text.startsWith('fcb') &&
  (bytes.slice(1, 3).some((byte) => [0x92, 0x9f].includes(byte & 0x9f)) ||
    (bytes[0] >> 1 === 8 && bytes[1] >> 1 === 8));

/** What is not compared, and in which steps. A step whose `result` is in dispute is never generated. */
const DISPUTES = [
  ['cycles', written(/^(?:tst[abef]$|[aoe]im |tim |muld )/)],
  ['cycles', ({text, before}) => before.md & 1 && /^(?:andcc|orcc|jsr (?:\[|.*,))/.test(text)],
  ['flags', written(/^(?:muld |ad[dc]r .*,(?:[abef0]|dp)$)/)],
  ['result', written(/^(?:add|adc|sub|sbc|and|or|eor|cmp)r (?:dp,(?:[dxyuswv]|pc)|.*,cc)$/)],
  ['result', ({text}) => text.startsWith('tfm') && !/ [dxyus][+-]?,[dxyus][+-]?$/.test(text)],
  ['result', written(/^\w+ \?,/)],
  ['result', isOddlyEncoded],
];

export const disputesOver = (step) => DISPUTES.filter(([, applies]) => applies(step)).map(([what]) => what);
