// Warnings for lines that lwasm takes in silence for something that their writer did not mean.
// Each rule is narrow on purpose: a warning that cries wolf is worse than none.
import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {type Place, placeText, snapshot} from '../../core/diagnostics/place.js';
import {cutFault, mayBeCut, namesCutOff} from '../../core/language/cut-operands.js';
import type {Line} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Trait} from '../../core/language/traits.js';
import type {Vocabulary} from '../../core/language/vocabulary.js';
import {Char, endsWord, LOWER_CASE} from '../../core/text/characters.js';
import {byteString, readable} from '../../core/text/text.js';
import type {Run} from '../run.js';
import {type Macro, MacroCall} from './macros.js';
import {unmarked} from './marks.js';
import type {Recording} from './recording.js';

const CPP_DIRECTIVE =
  /^#(?:include\s*(?:"[^"]+"|<.+>)|define\s+[A-Z_]\w*(?:\(.*|\s+\S+)?|(?:ifn?def|undef)\s+\w+|if\s+(?:[01]|!?defined\b.*|[A-Z_][A-Z_\d]*(?:\s*[=!<>]=?\s*\w+)?))\s*(?:\/[/*].*|;.*)?$/;
const ELSE_IF = /^(?:elseif|elif|elsif)$/i;
const LOCAL_NAME = /[\w.]*[@?$][\w.@?$]*(?![\w.@?$\u8000-\uffff])/g;
/** They are instructions too, but seldom meant as such. */
const LIKELY_LABELS = new Set(['reset', 'hcf', 'rhf', 'break', 'log']);
const LONGEST_NUMERIC_LABEL = 3;

export const isElseIf = (name: string): boolean => ELSE_IF.test(name);

export const ELSE_IF_ADVICE = 'write `elseif` under `pragma modern`, or nest an `if` and its `endc` inside `else`';

export class Traps {
  /** By their numbers, the latest lines with a short line number. */
  numberedLines: Map<string, Place> | undefined = undefined;
  private hasMetCpp = false;
  private readonly hiddenMacros = new Set<Macro>();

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

  checkSkipped(line: Line): void {
    const length = line.nameEnd - line.nameStart;
    if (length < 4 || LOWER_CASE[line.text[line.nameEnd - 1]] !== Char.LowerF || !isElseIf(line.nameText())) return;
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

  /** For a line on which a built-in name wins over the user's macro. */
  noteHidden(macro: Macro, line: Line): void {
    if (this.hiddenMacros.has(macro) || line.origin.name === macro.name) return;
    this.hiddenMacros.add(macro);
    const message = `the built-in ${quoted(line.operation.name)} is used here, not the macro of that name at ${placeText(macro.definedAt)}`;
    line.warn(
      new Fault('hidden-macro', message, line.nameColumn).note('rename the macro, or let it win with `pragma shadow`'),
    );
  }

  checkEndLabel({body}: Recording, closing: Line): void {
    const label = closing.labelText();
    const isUsed = body.some(({text}) =>
      byteString(text, 0, text.length)
        .split(/[^\w.@?$]+/)
        .slice(1)
        .includes(label),
    );
    if (!isUsed) return;
    const message = `${quoted(readable(label))} marks the place where the macro is defined, not the end of its expansion`;
    closing.warn(
      new Fault('endm-label', message, closing.labelColumn).note(
        'put a local label on a line of its own before `endm`, or use `pragma modern`',
      ),
    );
  }

  /** The arguments end at `end`. */
  checkCall(macro: Macro, args: readonly string[], line: Line, end: number): void {
    if (macro.reach === 0 || args.length === 1) return;
    if (mayBeCut(line.text, end)) this.checkCutArguments(line, end);
    if (macro.isModern && macro.parameters.length > 0) return;
    if (
      args.length - 1 > macro.reach &&
      // A table hands each row to the macro that it is given, which picks its own columns.
      !(line.origin.call instanceof MacroCall && line.origin.call.isGiven(line.nameText())) &&
      /^[^;*]/.test(args[macro.reach + 1]) &&
      !args.some((argument) => /[;"]/.test(argument))
    ) {
      const message = `${quoted(readable(macro.name))} never uses argument ${macro.reach + 1}, ${quoted(readable(unmarked(args[macro.reach + 1])))}`;
      const remedy = macro.isModern
        ? 'braces keep a comma inside one argument: `{4,u}`'
        : 'if the comma belongs to the argument before, write `\\,`, or use `pragma modern` and braces';
      line.warn(new Fault('surplus-argument', message, line.operandColumn).note(remedy));
    }
    if (macro.localLabels.size > 0 && !macro.isModern) this.checkCapture(macro, args, line);
  }

  private checkCutArguments(line: Line, end: number): void {
    if (!isCutAtComma(line, end)) return this.suspect(line, cutFault(line, end), namesCutOff(line, end));
    const fault = new Fault(
      'operand-space',
      'the arguments end at this blank, so the rest is taken for a comment',
      end - line.start,
    );
    line.warn(fault.note('remove the blanks, or define the macro under `pragma modern`'));
  }

  private checkCapture(macro: Macro, args: readonly string[], line: Line): void {
    for (let i = 1; i < args.length; i++) {
      if (!/[@?]|\w\$/.test(args[i])) continue;
      const name = args[i].match(LOCAL_NAME)?.find((local) => macro.localLabels.has(local));
      if (name === undefined || (line.pragmas & Pragma.DollarNotLocal && !/[@?]/.test(name))) continue;
      const message = `inside ${quoted(readable(macro.name))}, ${quoted(name)} means the macro's own label, not the one here`;
      this.suspect(
        line,
        new Fault('captured-label', message, line.operandColumn).note(
          'pass a global label, or define the macro under `pragma modern`',
        ),
        [name],
      );
    }
  }

  /** Has the warning given if all these names turn out to be symbols. */
  private suspect(line: Line, fault: Fault, names: readonly string[] | undefined): void {
    if (names) line.warn({fault, defined: names.map((name) => this.run.symbols.named(name, line.scope, line.pragmas))});
  }
}

/** Whether a list that ends at `end` goes on after `, `. */
export const isCutAtComma = ({text}: Line, end: number): boolean =>
  text[end - 1] === Char.Comma &&
  text[end - 2] !== Char.Backslash &&
  text[end - 2] !== Char.Quote &&
  text[end] === Char.Space &&
  !endsWord(text, end + 1) &&
  text[end + 1] !== Char.Semicolon &&
  text[end + 1] !== Char.Star;
