import {Fault, quoted} from '../../../core/diagnostics/fault.js';
import {type Origin, type Place, placeText} from '../../../core/diagnostics/place.js';
import {type Line, LineFlag} from '../../../core/language/line.js';
import {NameTable} from '../../../core/language/name-table.js';
import {asciiLowerCase, readable} from '../../../core/text/text.js';
import {MacroCall} from './call.js';
import type {Macro, Realm} from './macro.js';

/** The macros of one name. */
interface Namesakes {
  /** In lower case. */
  readonly name: string;
  global: Macro | undefined;
  /** The latest local one. */
  local: Macro | undefined;
  /** The local ones that a whole file can call. */
  readonly ofFiles: Map<string, Macro>;
  isInRealms: boolean;
}

/** The reading of a file, or the expansion of a macro, in whose text a line is written. */
function writerOf({origin}: Place): Origin {
  while (origin.parent && origin.kind !== 'macro' && origin.kind !== 'include') origin = origin.parent;
  return origin;
}

const inheritedBy = ({call}: Origin): Realm | undefined => (call instanceof MacroCall ? call.macro.realm : undefined);

/** All macros, and which of them a line can call. */
export class MacroTable {
  /** How many definitions have begun. */
  count = 0;
  private readonly table = new NameTable<Namesakes>();
  /** For a writer: its innermost open `proc`, or else its own realm, once something is defined in it. */
  private readonly realms = new WeakMap<Origin, Realm | undefined>();

  /** The macro that the line's opcode names. A local one hides those around it. */
  on(line: Line): Macro | undefined {
    const namesakes = this.namesakesOn(line);
    if (namesakes === undefined || namesakes.local === undefined) return namesakes?.global;
    const writer = namesakes.isInRealms ? writerOf(line) : undefined;
    for (let realm = writer && (this.realms.get(writer) ?? inheritedBy(writer)); realm; realm = realm.outer) {
      const macro = realm.macros.get(namesakes.name);
      if (macro) return macro;
    }
    return namesakes.ofFiles.get(line.file) ?? namesakes.global;
  }

  /** Whether what the line's opcode means may differ from one expansion to the next. */
  dependsOnRealm(line: Line): boolean {
    return this.namesakesOn(line)?.isInRealms === true;
  }

  /** For an opcode that means nothing on its line, but is the name of a local macro. */
  refusalOf(line: Line): Fault | undefined {
    const macro = this.namesakesOn(line)?.local;
    if (!macro) return undefined;
    const message = `${quoted(readable(line.nameText()))} is a local macro, defined at ${placeText(macro.definedAt)}`;
    return new Fault('unknown-opcode', message, line.nameColumn).note(
      `only lines written in the same ${macro.realm ? 'macro body or `proc`' : 'file'} can call it`,
    );
  }

  /** The realm of a macro that is defined on this line. Undefined for the whole of a file. */
  realmOf(line: Place): Realm | undefined {
    const writer = writerOf(line);
    if (writer.kind === 'macro' && !this.realms.has(writer)) {
      this.realms.set(writer, {macros: new Map(), outer: inheritedBy(writer)});
    }
    return this.realms.get(writer);
  }

  /** Begins the realm of a `proc`. Returns what ends it. */
  openRealm(line: Place): () => void {
    const [writer, outer] = [writerOf(line), this.realmOf(line)];
    this.realms.set(writer, {macros: new Map(), outer});
    return () => void this.realms.set(writer, outer);
  }

  /** Goes back to what `realmOf` gave for the line, which is to be read again. */
  reenter(line: Place, realm: Realm | undefined): void {
    this.realms.set(writerOf(line), realm);
  }

  /** The macro that a definition of the line's label would repeat. */
  rivalOf(line: Line, isLocal: boolean): Macro | undefined {
    const namesakes = this.table.find(line.text, line.labelStart, line.labelEnd);
    if (!namesakes || !isLocal) return namesakes?.global;
    const realm = this.realmOf(line);
    const rival = realm ? realm.macros.get(namesakes.name) : namesakes.ofFiles.get(line.file);
    // A file may be included twice, and a round comes again.
    return rival?.definedAt.number === line.number ? undefined : rival;
  }

  add(macro: Macro, isLocal: boolean): void {
    const {text, from, to} = macro.ownName;
    const name = asciiLowerCase(macro.name);
    let namesakes = this.table.find(text, from, to);
    if (!namesakes) {
      namesakes = {name, global: undefined, local: undefined, ofFiles: new Map(), isInRealms: false};
      this.table.add(name, namesakes);
    }
    if (!isLocal) return void (namesakes.global = macro);
    namesakes.local = macro;
    namesakes.isInRealms ||= macro.realm !== undefined;
    if (macro.realm) macro.realm.macros.set(name, macro);
    else namesakes.ofFiles.set(macro.definedAt.file, macro);
  }

  names(): Iterable<string> {
    return this.table.names();
  }

  private namesakesOn({flags, text, nameStart, nameEnd, nameKey}: Line): Namesakes | undefined {
    return flags & LineFlag.NoMacro ? undefined : this.table.find(text, nameStart, nameEnd, nameKey);
  }
}
