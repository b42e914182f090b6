// Warnings for lines that lwasm takes in silence for something that their writer did not mean.
// Each rule is narrow on purpose: a warning that cries wolf is worse than none.
import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {type Place, placeText, snapshot} from '../../core/diagnostics/place.js';
import type {Line} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Trait} from '../../core/language/traits.js';
import type {Vocabulary} from '../../core/language/vocabulary.js';
import {Char, LOWER_CASE} from '../../core/text/characters.js';
import {byteString} from '../../core/text/text.js';
import type {Run} from '../run.js';
import type {Opcodes} from './opcodes.js';

const CPP_DIRECTIVE =
  /^#(?:include\s*(?:"[^"]+"|<.+>)|define\s+[A-Z_]\w*(?:\(.*|\s+\S+)?|(?:ifn?def|undef)\s+\w+|if\s+(?:[01]|!?defined\b.*|[A-Z_][A-Z_\d]*(?:\s*[=!<>]=?\s*\w+)?))\s*(?:\/[/*].*|;.*)?$/;
const ELSE_IF = /^(?:elseif|elif|elsif)$/i;
/** They are instructions too, but seldom meant as such. */
const LIKELY_LABELS = new Set(['reset', 'hcf', 'rhf', 'break', 'log']);
const LONGEST_NUMERIC_LABEL = 3;

export const isElseIf = (name: string): boolean => ELSE_IF.test(name);

export const ELSE_IF_ADVICE = 'write `elseif` under `pragma modern`, or nest an `if` and its `endc` inside `else`';

export class Traps {
  /** By their numbers, the latest lines with a short line number. */
  numberedLines: Map<string, Place> | undefined = undefined;
  private hasMetCpp = false;
  private readonly warned = new Set<string>();

  constructor(
    private readonly run: Run,
    private readonly vocabulary: Vocabulary,
  ) {}

  /** For a comment that starts with `#`, and is no line marker. */
  checkHash(line: Line): void {
    if (this.hasMetCpp || this.run.isPreprocessed) return;
    const text = byteString(line.text, line.start, Math.min(line.end, line.start + 200));
    if (!CPP_DIRECTIVE.test(text)) return;
    this.hasMetCpp = true;
    const fault = new Fault('cpp-directive', 'this is a directive of cpp, but here it is only a comment');
    line.warn(fault.note('run the source through `cpp -x assembler-with-cpp` first; to comment a line out, use `;`'));
  }

  checkSkipped(line: Line, {macros}: Opcodes): void {
    const length = line.nameEnd - line.nameStart;
    if (length < 4 || LOWER_CASE[line.text[line.nameEnd - 1]] !== Char.LowerF || !isElseIf(line.nameText())) return;
    if (macros.on(line)) return;
    const message = `${quoted(line.nameText())} is no directive here, so it is skipped with the branch around it`;
    line.warn(new Fault('elseif', message, line.nameColumn).note(ELSE_IF_ADVICE));
  }

  checkElse(line: Line): void {
    if (line.operandStart !== line.nameEnd + 1 || line.text[line.nameEnd] !== Char.Space) return;
    const [, kind, test] =
      /^if(|n?def|eq|ne|[gl][et])\s+(\S+(?:\s*[=!<>]=\s*\S+)?)\s*(?:;.*)?$/i.exec(line.operandText()) ?? [];
    if (test === undefined) return;
    const fault = new Fault('elseif', 'what follows `else` is a comment, so this test is not made', line.operandColumn);
    const names = kind === '' ? (test.match(/(?<![\w$'])[A-Za-z_][\w.@$]*/g) ?? []) : [];
    this.suspect(line, fault.note(ELSE_IF_ADVICE), names);
  }

  /** For a line with a label and no opcode. */
  checkLoneLabel(line: Line): void {
    const {text, labelStart, labelEnd, pragmas} = line;
    const instruction =
      text[labelEnd] === Char.Colon
        ? undefined
        : this.vocabulary.find(text, labelStart, labelEnd, pragmas)?.instruction;
    const isBare = instruction?.syntax === 'inherent' || instruction?.syntax === 'sequence';
    if (!isBare || LIKELY_LABELS.has(instruction.names[0]) || pragmas & Pragma.Export) return;
    if (instruction.traits & Trait.Only6309 && pragmas & Pragma.Only6809) return;
    const fault = new Fault(
      'label-mnemonic',
      `${quoted(line.labelText())} stands in the first column, so it is a label, and nothing refers to it`,
      line.labelColumn,
    );
    const unused = this.run.symbols.named(line.labelText(), line.scope, pragmas);
    line.warn({
      fault: fault.note('indent it to make it an instruction; if it is a label, end it with `:`'),
      defined: [],
      unused,
    });
  }

  noteLineNumber(line: Line): void {
    const [digits] = /^\d+/.exec(byteString(line.text, line.start, line.start + LONGEST_NUMERIC_LABEL + 1)) as string[];
    if (digits.length <= LONGEST_NUMERIC_LABEL) (this.numberedLines ??= new Map()).set(digits, snapshot(line));
  }

  checkBranch(line: Line): void {
    const [target, digits] = /^(\d+)b?(?=\s|$)/i.exec(line.operandText()) ?? [];
    const numbered = digits === undefined ? undefined : this.numberedLines?.get(digits);
    if (!numbered) return;
    this.numberedLines?.delete(digits);
    const fault = new Fault(
      'line-number',
      `${quoted(digits)} is read as a line number, so the ${quoted(target as string)} at ${placeText(line)} is a plain number`,
      0,
    );
    fault.place = numbered;
    line.warn(fault.note(`a local label is ${quoted(`${digits}$`)}; or mark the line with \`!\` and branch to \`<\``));
  }

  /** A line of a body would get its warning at each expansion. */
  warnOnce(line: Line, fault: Fault): void {
    const {size} = this.warned;
    if (this.warned.add(`${placeText(line)} ${fault.code}`).size > size) line.warn(fault);
  }

  /** Has the warning given if all these names turn out to be symbols. */
  suspect(line: Line, fault: Fault, names: readonly string[] | undefined): void {
    if (names) line.warn({fault, defined: names.map((name) => this.run.symbols.named(name, line.scope, line.pragmas))});
  }
}
