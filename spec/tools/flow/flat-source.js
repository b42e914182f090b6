// Finds the routines in what `--flatten` prints. It goes by the text alone, so it owes nothing to the checks.
import path from 'node:path';

const MARKER = /^# (\d+) "(.*)"$/;
const FIELDS = /^(?:([^\s:]+):?)?(?:\s+(\S+)(?:\s+([^\s;]*))?)?/;
const CALL = /^(?:l?bsr|jsr)$/;
const BRANCH = /^(?:l?b(?:ra|hi|ls|cc|hs|cs|lo|ne|eq|vc|vs|pl|mi|ge|lt|gt|le)|jmp)$/;
const END = /^(?:l?bra|jmp|rts|rti|emod|endsect(?:ion)?|fc[bcsn]|fdb|rmb) |^puls .*pc|^os9 f\$exit/i;

export class FlatSource {
  statements = [];
  labels = new Map();

  constructor(text, folder) {
    this.lines = text.split('\n');
    let [file, number] = ['', 0];
    this.lines.forEach((line, index) => {
      const marker = MARKER.exec(line);
      if (marker) return void ([file, number] = [path.resolve(folder, marker[2]), Number(marker[1])]);
      const [, label = '', mnemonic = '', operand = ''] = FIELDS.exec(line);
      if (label && (!/^(?:equ|set|=|rmb)$/i.test(mnemonic) || operand === '*')) {
        this.labels.set(label.toLowerCase(), this.statements.length);
      }
      this.statements.push({index, place: `${file}:${number++}`, label, mnemonic: mnemonic.toLowerCase(), operand});
    });
  }

  /** Each label that is called, with the statements that can be reached from it, up to another such label. */
  routines() {
    const entries = new Set(
      this.statements.filter(({mnemonic}) => CALL.test(mnemonic)).map((call) => this.targetOf(call)),
    );
    entries.delete(undefined);
    return [...entries].map((entry) => {
      const reached = new Set([entry]);
      for (const at of reached) {
        const statement = this.statements[at];
        const next = END.test(`${statement.mnemonic} ${statement.operand}`) ? undefined : at + 1;
        for (const to of [next, BRANCH.test(statement.mnemonic) ? this.targetOf(statement) : undefined]) {
          if (to < this.statements.length && !entries.has(to)) reached.add(to);
        }
      }
      return {place: this.statements[entry].place, statements: [...reached].map((at) => this.statements[at])};
    });
  }

  targetOf({operand}) {
    return this.labels.get(operand.toLowerCase().replace(/^[<>]|,pcr?$/g, ''));
  }

  /** The text with another instruction, or none, in place of one. */
  with({index, label}, instruction) {
    return this.lines.with(index, `${label}\t${instruction}`).join('\n');
  }
}
