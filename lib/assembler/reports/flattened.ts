// `--flatten`: the source with no macros, repeats, conditionals or includes, which assembles to the same bytes.
import path from 'node:path';
import {within} from '../../core/host/paths.js';
import {Width} from '../../core/language/addressing.js';
import {type Line, type Note, Role} from '../../core/language/line.js';
import type {Operation} from '../../core/language/operation.js';
import {DEFAULT_PRAGMAS, nameOfSwitch, Pragma} from '../../core/language/pragmas.js';
import {Trait} from '../../core/language/traits.js';
import {STRUCT_INSTANCE_NAME} from '../../core/language/vocabulary.js';
import {type Spool, SpoolReader} from '../../core/storage/spool.js';
import {spellingOf} from '../../core/text/file-names.js';
import {byteString, utf8ByteString} from '../../core/text/text.js';
import type {Program} from '../emit/program.js';
import type {Run} from '../run.js';
import {FlatNames} from './flattened-names.js';
import {Pins} from './flattened-pins.js';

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
  readonly notes: readonly Note[];
}

/** The `text` of a note on a name that is not simply its symbol's. */
const enum Naming {
  /** A use of a symbol that is not defined yet. */
  Early = 'early',
  Struct = 'struct',
  Field = 'field',
}

const IN_LABEL_FIELD = [Role.Label, Role.Function];
const IN_OPERAND = [Role.Use, Role.FunctionCall, Role.File, Role.Respelling, Role.ChosenWidth, Role.OpenWidth];
const KEPT = [...IN_LABEL_FIELD, ...IN_OPERAND, Role.Pin];

/** For a line in a struct. */
const isField = ({name, traits}: Operation): boolean =>
  name === STRUCT_INSTANCE_NAME || (traits & Trait.Reserves) !== 0;

/** Collects the lines of a run, and writes them once it is known which names need to change. */
export class Flattener {
  private readonly spool: Spool;
  private readonly names: FlatNames;
  private readonly pins: Pins;
  /** The label of the open struct. */
  private struct: number | undefined = undefined;
  private latestOrdinal = -1;

  /** File names start in `folder`. */
  constructor(
    private readonly run: Run,
    private readonly folder: string,
  ) {
    this.spool = run.createSpool();
    this.names = new FlatNames(run.symbols);
    this.pins = new Pins(run.symbols, this.names);
  }

  add(line: Line): void {
    const {operation, file, number, pragmas} = line;
    const acts = operation.size !== undefined;
    const notes = (line.notes ?? [])
      .filter(({role}) => (acts ? KEPT.includes(role) : role === Role.Label || role === Role.Pin))
      .map((note) => this.completed(note, line));
    if (!acts && notes.length === 0) return;
    this.pins.endLine(line);
    this.followStructs(line, notes);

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
    const {settings, functions, names6309} = this.run;
    const {names, pins} = this;
    names.settle(
      program.linkage.exports.map(({symbol}) => symbol),
      functions.all,
    );
    pins.settle();
    if (names6309) yield '\tpragma\t6309\n';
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
      const isRenamed = statement.notes.some((note) => note.role === Role.Label && names.isRenamed(note.subject));
      const switches = [...switchTo(statement.pragmas & ~(isRenamed ? Pragma.Export : 0))];
      yield* switches;
      number += switches.length;
      if ((statement.file !== file || statement.number !== number) && !statement.isAttached) {
        ({file, number} = statement);
        yield `# ${number} "${utf8ByteString(file).replace(/["\\]/g, '\\$&')}"\n`;
      }
      yield `${this.rewritten(statement, program)}\n`;
      const added = pins.linesFor(statement.notes.flatMap(({role, subject}) => (role === Role.Pin ? subject : [])));
      yield* added;
      number += added.length;
    }
  }

  /** Adds what can be known only while the line is at hand. */
  private completed(note: Note, line: Line): Note {
    const {operation} = line;
    const {role, subject} = note;
    if (role === Role.File) return this.withFullPath(note);
    if (role === Role.Label && operation.name === 'struct') return {...note, text: Naming.Struct};
    if (role === Role.Label && this.struct !== undefined && isField(operation)) {
      this.names.noteField(subject);
      return {...note, text: Naming.Field};
    }
    return role === Role.Use && this.pins.noteUse(subject, line) ? {...note, text: Naming.Early} : note;
  }

  private followStructs(line: Line, notes: Note[]): void {
    const {name} = line.operation;
    const label = notes.find(({role}) => role === Role.Label)?.subject;
    const scope = line.scopeOf(line.labelStart, line.labelEnd);
    if (name === 'struct' && label !== undefined) {
      this.names.noteStruct((this.struct = label));
    } else if ((name === 'endstruct' || name === 'ends') && this.struct !== undefined) {
      this.names.noteMembers(this.struct, scope, true);
      this.struct = undefined;
    } else if (name === STRUCT_INSTANCE_NAME && label !== undefined) {
      if (this.struct === undefined) this.names.noteMembers(label, scope, false);
      const from = line.nameColumn;
      notes.push({role: Role.Use, from, to: from + line.nameEnd - line.nameStart, subject: 0, text: Naming.Struct});
    }
  }

  /** The flat source may be assembled from anywhere, with no -I. */
  private withFullPath(note: Note): Note {
    const full = spellingOf(this.run.host.tidy(within(path.resolve(this.folder), note.text as string)));
    return {...note, role: Role.Respelling, text: full.includes('"') ? `'${full}'` : `"${full}"`};
  }

  private nameFor({role, from, to, subject, text: naming}: Note, line: string): string {
    const {names, run} = this;
    if (role === Role.Function || role === Role.FunctionCall) return names.ofFunction(run.functions.all[subject]);
    if (naming === Naming.Struct) return names.ofStruct(line.slice(from, to));
    if (naming === Naming.Field) return names.ofField(line.slice(from, to));
    return naming === Naming.Early ? this.pins.nameForEarlyUse(subject) : names.ofSymbol(subject);
  }

  private rewritten({text, opcode, notes}: Statement, {spans, settledEarly}: Program): string {
    const label = notes.find(({role}) => IN_LABEL_FIELD.includes(role));
    let done = label ? this.nameFor(label, text) : '';
    if (opcode === text.length) return done;
    done += '\t';
    let at = opcode;
    const inOperand = notes.filter(({role}) => IN_OPERAND.includes(role));
    for (const note of inOperand.sort((a, b) => a.from - b.from || a.to - b.to)) {
      const {role, from, to, subject} = note;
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
        done += role === Role.Respelling ? note.text : this.nameFor(note, text);
      }
    }
    return done + text.slice(at);
  }
}
