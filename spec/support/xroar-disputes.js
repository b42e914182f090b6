// Where XRoar 1.12.1 differs from the bus traces of real chips, which we follow. docs/running.md has the details.

/** H, N, Z, V and C. */
export const DISPUTED_FLAGS = 0x2f;

const written =
  (pattern) =>
  ({text}) =>
    pattern.test(text);

/** The postbytes $BF, $DF and $FF, which XRoar runs as $9F. */
const isOddIndirect = ({text, bytes}) =>
  text.startsWith('fcb') && bytes.slice(1, 3).some((byte) => byte > 0x9f && (byte & 0x1f) === 0x1f);

/** What is not compared, and in which steps. A step whose `result` is in dispute is never generated. */
const DISPUTES = [
  ['cycles', written(/^(?:tst[abef]$|[aoe]im |tim |muld )/)],
  ['cycles', ({text, before}) => before.md & 1 && /^(?:andcc|orcc|jsr (?:\[|.*,))/.test(text)],
  ['flags', written(/^(?:muld |ad[dc]r .*,(?:[abef0]|dp)$)/)],
  ['result', written(/^(?:add|adc|sub|sbc|and|or|eor|cmp)r (?:dp,(?:[dxyuswv]|pc)|.*,cc)$/)],
  ['result', ({text}) => text.startsWith('tfm') && !/ [dxyus][+-]?,[dxyus][+-]?$/.test(text)],
  ['result', written(/^\w+ \?,/)],
  ['result', isOddIndirect],
];

export const disputesOver = (step) => DISPUTES.filter(([, applies]) => applies(step)).map(([what]) => what);
