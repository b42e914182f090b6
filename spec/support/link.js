// Just enough of a linker to say what an LWOBJ16 file means, whatever order its parts come in.

const OPERATORS = [
  undefined,
  (a, b) => a + b,
  (a, b) => a - b,
  (a, b) => a * b,
  (a, b) => a / b,
  (a, b) => a % b,
  (a, b) => a / b,
  (a, b) => a & b,
  (a, b) => a | b,
  (a, b) => a ^ b,
  (a, b) => a !== 0 && b !== 0,
  (a, b) => a !== 0 || b !== 0,
  (a) => -a,
  (a) => ~a,
  (a) => ~a & 0xff,
  (a, b) => a === b,
  (a, b) => a !== b,
  (a, b) => a < b,
  (a, b) => a <= b,
  (a, b) => a > b,
  (a, b) => a >= b,
];

class Reader {
  constructor(bytes) {
    this.bytes = Buffer.from(bytes);
    this.at = 0;
  }

  take(count) {
    return this.bytes.subarray(this.at, (this.at += count));
  }

  text() {
    return this.take(this.bytes.indexOf(0, this.at) + 1 - this.at)
      .toString('latin1')
      .slice(0, -1);
  }

  /** Items up to a zero byte. */
  list(item) {
    const items = [];
    while (this.bytes.readUInt8(this.at) !== 0) items.push(item());
    this.at++;
    return items;
  }
}

function readSection(reader) {
  const word = () => reader.take(2).readUInt16BE();
  const symbol = () => [reader.text(), word()];
  function term() {
    const [type] = reader.take(1);
    if (type === 1) return {constant: reader.take(2).readInt16BE()};
    if (type === 2 || type === 3) return {name: reader.text()};
    return type === 4 ? {operator: OPERATORS[reader.take(1)[0]]} : {isByte: reader.take(1)[0] === 1};
  }
  const name = reader.text();
  const flags = reader.list(() => ({1: 'bss', 2: 'constant'})[reader.take(1)[0]]);
  const [locals, exports] = [reader.list(symbol), reader.list(symbol)];
  const relocations = reader.list(() => ({terms: reader.list(term), offset: word()}));
  const size = word();
  return {name, flags, locals, exports, relocations, size, code: reader.take(flags.length > 0 ? 0 : size)};
}

/**
 * One line for each section. Sections go to $1000, $2000 and so on, in order of name, and imports
 * to $8000, $8100 and so on.
 */
export function link(bytes) {
  const reader = new Reader(bytes);
  if (reader.text() !== 'LWOBJ16') throw new Error('not an object file');
  const sections = reader.list(() => readSection(reader)).sort((a, b) => (a.name < b.name ? -1 : 1));
  const addresses = new Map(sections.map(({name}, i) => [`\x02${name}`, 0x1000 * (i + 1)]));
  const used = sections.flatMap(({relocations}) => relocations.flatMap(({terms}) => terms.map(({name}) => name)));
  const imports = [...new Set(used)].filter((name) => name !== undefined && !addresses.has(name)).sort();
  imports.forEach((name, i) => addresses.set(name, 0x8000 + 0x100 * i));

  const symbols = (list) =>
    list
      .filter(([name]) => name >= ' ')
      .map((pair) => pair.join('=').replace('\x01', '#'))
      .sort()
      .join(' ');
  const lines = sections.map(({name, flags, locals, exports, relocations, size, code}) => {
    for (const {terms, offset} of relocations) {
      const stack = [];
      for (const {constant, name: symbol, operator, isByte} of terms) {
        if (operator) stack.push(operator(...stack.splice(-operator.length)) | 0);
        else if (isByte === undefined) stack.push(constant ?? addresses.get(symbol));
      }
      code.set(terms[0].isByte ? [stack[0]] : [stack[0] >> 8, stack[0]], offset);
    }
    const parts = {size, code: code.toString('hex'), symbols: symbols(locals), exports: symbols(exports)};
    const described = Object.entries(parts)
      .filter(([, part]) => part !== '')
      .map((entry) => entry.join(' '));
    return `${[name, ...flags].join(',')}: ${described.join('; ')}\n`;
  });
  return lines.join('') + (imports.length > 0 ? `imports ${imports.join(' ')}\n` : '');
}
