import {Range} from 'vscode-languageserver';
import {DEFAULT_PRAGMAS, Pragma} from '../../core/language/pragmas.js';
import {Trait} from '../../core/language/traits.js';
import {escaped, REFERENCE, type Statement, statementOn, type Word} from '../analysis/statement.js';
import {LINE_END} from '../encoding.js';
import type {Landscape} from '../workspace/landscape.js';

/** A word in the code of a file. */
export interface Occurrence {
  readonly key: string;
  readonly range: Range;
  readonly word: Word;
  readonly statement: Statement;
}

/** With these, every directive is known by its name. */
const WIDEST = DEFAULT_PRAGMAS | Pragma.Modern | Pragma.Asm09;
const ALLOWS_BLANKS = /\b(?:new|noold)source\b/i;
const IS_ONE_REFERENCE = new RegExp(`^(?:${REFERENCE.source})$`);
const HAS_REFERENCE = new RegExp(REFERENCE.source);

const has = (statement: Statement, trait: Trait): boolean => ((statement.operation?.traits ?? 0) & trait) !== 0;

export const definesMacro = ({word, statement}: Occurrence): boolean =>
  word.role === 'label' && has(statement, Trait.OpensMacro);

/** Finds names in sources without assembling them. It reads each file once, so it is for one request. */
export class TextSearch {
  private readonly texts = new Map<string, string>();

  constructor(private readonly landscape: Landscape) {}

  textOf(key: string): string {
    let text = this.texts.get(key);
    if (text === undefined) this.texts.set(key, (text = this.landscape.documents.textOf(key)));
    return text;
  }

  /** Whether one of the files, or a call in a build file, has such text. */
  anyHas(keys: Iterable<string>, pattern: RegExp): boolean {
    return this.landscape.openings.anyFlagHas(pattern) || [...keys].some((key) => pattern.test(this.textOf(key)));
  }

  /** The words that are the name or, between dots, have it in them. Case is ignored. */
  named(keys: ReadonlySet<string>, name: string): Occurrence[] {
    const pattern = new RegExp(`(?<![\\w@?$])${escaped(name)}(?![\\w@?$])`, 'i');
    return this.wordsOnLines(keys, pattern).filter(({word}) => pattern.test(word.text));
  }

  /** The words of macros that may paste this name together: from numbers, or from what some call passes. */
  pasting(keys: ReadonlySet<string>, name: string): Occurrence[] {
    const isPassed = (piece: string): boolean =>
      /^\d+$/.test(piece) || this.named(keys, piece).some(({word}) => word.role === 'argument' || word.role === 'text');
    return this.wordsOnLines(keys, HAS_REFERENCE).filter(({word}) => {
      const literals = word.text.split(REFERENCE);
      if (literals.length === 1 || literals.join('') === '') return false;
      return new RegExp(`^${literals.map(escaped).join('(.+)')}$`, 'i').exec(name)?.slice(1).every(isPassed);
    });
  }

  /** Whether a macro is defined in these files, and only ever uses its arguments as whole values. */
  takesValues(keys: ReadonlySet<string>, macro: string, callers: readonly string[] = []): boolean {
    const definitions = this.named(keys, macro).filter(definesMacro);
    const isPlain = (statement: Statement): boolean => {
      const whole = [...statement.words()].filter(
        ({text, role}) =>
          IS_ONE_REFERENCE.test(text) &&
          (role === 'operand' ||
            (role === 'argument' &&
              (callers.includes(statement.opcode) || this.takesValues(keys, statement.opcode, [...callers, macro])))),
      );
      const code = `${statement.label} ${statement.opcode} ${statement.operand}`;
      return whole.length === (code.match(REFERENCE)?.length ?? 0);
    };
    return (
      definitions.length > 0 &&
      definitions.every(({key, range, statement: {fields}}) => {
        const lines = this.textOf(key)
          .split(LINE_END)
          .slice(range.start.line + 1);
        const body = lines.flatMap((line) => statementOn(line, fields.pragmas) ?? []);
        return body
          .slice(
            0,
            body.findIndex((statement) => has(statement, Trait.EndsMacro)),
          )
          .every(isPlain);
      })
    );
  }

  private wordsOnLines(keys: ReadonlySet<string>, pattern: RegExp): Occurrence[] {
    const files = [...keys].filter((key) => pattern.test(this.textOf(key)));
    const pragmas = files.length > 0 && this.anyHas(keys, ALLOWS_BLANKS) ? WIDEST | Pragma.NewSource : WIDEST;
    return files.flatMap((key) =>
      this.textOf(key)
        .split(LINE_END)
        .flatMap((text, line) => {
          const statement = pattern.test(text) ? statementOn(text, pragmas) : undefined;
          return Array.from(statement?.words() ?? [], (word) => ({
            key,
            range: Range.create(line, word.from, line, word.from + word.text.length),
            word,
            statement: statement as Statement,
          }));
        }),
    );
  }
}
