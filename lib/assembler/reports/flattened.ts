// `--flatten`: the source with no macros, repeats, conditionals or includes, which assembles to the same bytes.
import path from 'node:path';
import {within} from '../../core/host/paths.js';
import {Width} from '../../core/language/addressing.js';
import {type Line, type Note, Role} from '../../core/language/line.js';
import {DEFAULT_PRAGMAS, nameOfSwitch, Pragma} from '../../core/language/pragmas.js';
import {type Spool, SpoolReader} from '../../core/storage/spool.js';
import {spellingOf} from '../../core/text/file-names.js';
import {byteString, utf8ByteString} from '../../core/text/text.js';
import {GLOBAL} from '../../core/values/symbol-names.js';
import type {Program} from '../emit/program.js';
import type {Run} from '../run.js';

/** They have done their work once the source is flat, and lwasm lacks some. */
const SPENT = Pragma.Modern | Pragma.NamedArgs | Pragma.Shadow | Pragma.Asm09;

const PREFIXES: Readonly<Partial<Record<Width, string>>> = {[Width.Five]: '<<', [Width.Byte]: '<', [Width.Word]: '>'};

/** A line that has something left to say. */
interface Statement {
  readonly file: string;
  readonly number: number;
  readonly pragmas: number;
  /** A marker before it would change what `reorg` goes back to. */
  readonly isAttached: boolean;
  /** The line, a byte string, and the column at which its opcode starts; its length if it has none left. */
  readonly text: string;
  readonly opcode: number;
  /** A use of a symbol that is not defined yet has the text `early`. */
  readonly notes: readonly Note[];
}

const EARLY = 'early';

/** Collects the lines of a run, and writes them once it is known which names need to change. */
export class Flattener {
  private readonly spool: Spool;
  private readonly pinned = new Set<number>();
  private exported = new Set<number>();
  /** What a new name has in it, and no name of the source. */
  private joint = '__';
  private latestOrdinal = -1;

  /** File names start in `folder`. */
  constructor(
    private readonly run: Run,
    private readonly folder: string,
  ) {
    this.spool = run.createSpool();
  }

  add(line: Line): void {
    const {symbols} = this.run;
    const {operation, file, number, pragmas} = line;
    const acts = operation.size !== undefined;
    const notes = (line.notes ?? [])
      .filter(({role}) => role === Role.Label || role === Role.Pin || (acts && role !== Role.Name))
      .map((note) => (note.role === Role.File ? this.withFullPath(note) : note))
      .map((note) => (note.role === Role.Use && !symbols.isDefined(note.subject) ? {...note, text: EARLY} : note));
    if (!acts && notes.length === 0) return;
    for (const {role, subject} of notes) if (role === Role.Pin) this.pinned.add(symbols.canonical(subject));

    const text = byteString(line.text, line.start, line.end);
    const isAttached = operation.name === 'org' && line.ordinal === this.latestOrdinal + 1;
    const statement: Statement = {
      file,
      number,
      pragmas,
      isAttached,
      text,
      opcode: acts ? line.nameColumn : text.length,
      notes,
    };
    this.spool.string(JSON.stringify(statement));
    this.latestOrdinal = line.ordinal;
  }

  *write(program: Program): Generator<string> {
    const {settings, symbols} = this.run;
    this.exported = new Set(program.linkage.exports.map(({symbol}) => symbol));
    const allNames = byteString(symbols.names.characters, 0, symbols.names.length);
    for (const [taken] of allNames.matchAll(/(?<!_)__+(?=\d+[aqd]|point\d|early)/gi)) {
      if (taken.length >= this.joint.length) this.joint = `${taken}_`;
    }
    let pragmas = DEFAULT_PRAGMAS | (settings.target.hasDataAddress ? Pragma.DollarNotLocal : 0);
    // The flags that made this text may or may not be given again with it.
    let unsure = pragmas ^ settings.pragmas;
    function* switchTo(wanted: number): Generator<string> {
      const changed = ((pragmas ^ wanted) | unsure) & ~SPENT;
      [pragmas, unsure] = [wanted, 0];
      for (let bit = 1; bit !== 0 && changed !== 0; bit <<= 1) {
        if (changed & bit) yield `\tpragma\t${nameOfSwitch(bit, (wanted & bit) !== 0)}\n`;
      }
    }
    for (const {name, value, pragmas: own} of settings.defines) {
      yield* switchTo(
        (pragmas & ~Pragma.SymbolNoCase) |
          (own & Pragma.SymbolNoCase) |
          (name.includes('$') ? Pragma.DollarNotLocal : 0),
      );
      if (/^[A-Za-z_.][\w.$]*$/.test(name)) yield `${name}\tset\t${value}\n`;
    }
    let [file, number] = ['', 0];
    for (const reader = new SpoolReader(this.spool); !reader.done; number++) {
      const statement = JSON.parse(reader.string()) as Statement;
      // A label that was local must not become an export.
      const isRenamed = statement.notes.some((note) => note.role === Role.Label && this.isLocal(note.subject));
      const switches = [...switchTo(statement.pragmas & ~(isRenamed ? Pragma.Export : 0))];
      yield* switches;
      number += switches.length;
      if ((statement.file !== file || statement.number !== number) && !statement.isAttached) {
        ({file, number} = statement);
        yield `# ${number} "${utf8ByteString(file).replace(/["\\]/g, '\\$&')}"\n`;
      }
      yield `${this.rewritten(statement, program)}\n`;
      for (const {role, subject} of statement.notes) {
        if (role !== Role.Pin) continue;
        yield `${this.nameOf(subject, true)}\tequ\t${this.nameOf(subject, false)}\n`;
        number++;
      }
    }
  }

  /** The flat source may be assembled from anywhere, with no -I. */
  private withFullPath(note: Note): Note {
    const full = spellingOf(this.run.host.tidy(within(path.resolve(this.folder), note.text as string)));
    return {...note, role: Role.Respelling, text: full.includes('"') ? `'${full}'` : `"${full}"`};
  }

  /** An import or export keeps its name, whatever is in it. */
  private isLocal(symbol: number): boolean {
    const {symbols} = this.run;
    return symbols.names.scopeOf(symbol) !== GLOBAL && symbols.isDefined(symbol) && !this.exported.has(symbol);
  }

  private nameOf(symbol: number, isEarly: boolean): string {
    const {symbols} = this.run;
    const scope = symbols.names.scopeOf(symbol);
    if (symbols.isBranchPoint(symbol)) return `${this.joint}point${-scope}`;
    const name = symbols.names.nameOf(symbol);
    const signs: Record<string, string> = {'@': 'a', '?': 'q', $: 'd'};
    const global = this.isLocal(symbol)
      ? name.replace(/(?<=^|\{)(?=\d)/, '_').replace(/[@?$]/g, (sign) => `${this.joint}${scope}${signs[sign]}`)
      : name;
    return isEarly && this.pinned.has(symbols.canonical(symbol)) ? `${global}${this.joint}early` : global;
  }

  private rewritten({text, opcode, notes}: Statement, {spans, settledEarly}: Program): string {
    const label = notes.find(({role}) => role === Role.Label);
    let done = label ? this.nameOf(label.subject, false) : '';
    if (opcode === text.length) return done;
    done += '\t';
    let at = opcode;
    const inOperand = notes.filter(({role}) => role !== Role.Label && role !== Role.Pin);
    for (const {role, from, to, subject, text: spelling} of inOperand.sort((a, b) => a.from - b.from || a.to - b.to)) {
      // A conditional settles sizes on its way. Without it they could come out otherwise, so they are spelled out.
      const isWidth = role === Role.ChosenWidth || role === Role.OpenWidth;
      if (from < at || (isWidth && !settledEarly)) continue;
      done += text.slice(at, from);
      at = to;
      if (isWidth) {
        const width = role === Role.OpenWidth ? spans.widthOf(subject) : subject;
        if (width === Width.None) at += text.slice(at).search(/,\s*[xyusw]\s*\]?(?:[\s;]|$)/i);
        done = done.replace(/#$/, '') + (PREFIXES[width as Width] ?? '');
      } else {
        done += role === Role.Respelling ? spelling : this.nameOf(subject, spelling === EARLY);
      }
    }
    return done + text.slice(at);
  }
}
