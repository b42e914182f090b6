import {LineFlag, type Note, Role} from '../../core/language/line.js';
import {Trait} from '../../core/language/traits.js';
import {STRUCT_INSTANCE_NAME} from '../../core/language/vocabulary.js';
import type {UserFunctions} from '../../core/values/user-functions.js';
import {kindOfLabelOn, type NameIndex} from './name-index.js';
import type {Structs} from './structs.js';
import {type SeenLine, textOf, withText} from './witness.js';

/** What `expect` reads of the processor. */
const OF_THE_MACHINE = /^(?:cpu|cc)\.\w+$/i;

type Step = (line: SeenLine, note: Note) => void;

/** Indexes the names that the assembler has noted on the lines that it parsed. */
export class NotedNames {
  private readonly definitions: Partial<Record<Role, Step>> = {
    [Role.Label]: (line, note) => this.addLabel(line, note),
    [Role.Macro]: (line, {from, to, subject, text}) => {
      const entity = this.index.other('macro', textOf(line, from, to), subject);
      Object.assign(this.index.entities[entity], {
        value: text,
        home: line.operation.name === 'localmacro' ? line.file : undefined,
      });
      this.index.define(line, from, to, entity);
    },
    [Role.Function]: (line, {from, to, subject, text}) => {
      const entity = this.functionOf(subject);
      this.index.entities[entity].value = text?.replaceAll(',', ', ');
      this.index.define(line, from, to, entity);
    },
  };

  private readonly uses: Partial<Record<Role, Step>> = {
    [Role.Use]: (line, {from, to, subject}) => {
      const isOfMachine = !this.index.symbols.isDefined(subject) && OF_THE_MACHINE.test(textOf(line, from, to));
      if (!isOfMachine) this.structs.addUse(line, from, to, subject);
    },
    [Role.Name]: (line, {from, to, subject}) => this.structs.addUse(line, from, to, subject),
    [Role.Call]: (line, {subject}) => {
      const {nameFrom, nameTo} = line;
      this.index.mention(line, nameFrom, nameTo, this.index.other('macro', textOf(line, nameFrom, nameTo), subject));
    },
    [Role.FunctionCall]: (line, {from, to, subject}) => this.index.mention(line, from, to, this.functionOf(subject)),
    [Role.Parameter]: (line, note) => this.addParameter(line, note),
    [Role.File]: (line, {from, to, text = ''}) => {
      const entity = this.index.other('file', '', text);
      this.index.entities[entity].value = text;
      this.index.mention(line, from, to, entity);
    },
    [Role.Paste]: (line, {text = '', inner = []}) => this.take(withText(line, text), inner, this.uses),
  };

  constructor(
    private readonly index: NameIndex,
    private readonly structs: Structs,
    private readonly functions: UserFunctions,
  ) {}

  /** The definitions come first, since they say what a use is made of. */
  gather(lines: readonly SeenLine[]): void {
    for (const line of lines) {
      this.take(line, line.notes, this.definitions);
      if (!(line.flags & LineFlag.Inactive)) this.followDirective(line);
    }
    for (const line of lines) this.take(line, line.notes, this.uses);
  }

  private take(line: SeenLine, notes: readonly Note[], steps: Partial<Record<Role, Step>>): void {
    for (const note of notes) steps[note.role]?.(line, note);
  }

  /** These names have no notes. */
  private followDirective(line: SeenLine): void {
    const {index, structs} = this;
    const {operation, nameFrom, nameTo, operandFrom} = line;
    const struct = structs.entityNamed(typeOn(line));
    if (struct !== undefined) index.mention(line, nameFrom, nameTo, struct);
    if (operation.name === 'endstruct' || operation.name === 'ends') structs.close();
    if (operation.name !== 'section' && operation.name !== 'sect' && operation.name !== '.area') return;
    const [name] = /^[^\s,]*/.exec(textOf(line, operandFrom)) as string[];
    if (name !== '') index.define(line, operandFrom, operandFrom + name.length, index.other('section', name));
  }

  private addLabel(line: SeenLine, {from, to, subject}: Note): void {
    const {index} = this;
    if (line.operation.traits & Trait.OwnsLabel && line.notes.some(({role}) => role === Role.Name)) return;
    if (this.structs.takeLabel(line, from, to, subject, typeOn(line))) return;
    const entity = index.entityOf(subject);
    index.entities[entity].kind = kindOfLabelOn(line.operation.name);
    index.define(line, from, to, entity);
  }

  private functionOf(id: number): number {
    const {name, scope} = this.functions.all[id];
    const entity = this.index.other('function', name, id);
    this.index.entities[entity].scope = scope;
    return entity;
  }

  /** The first mention of each is the one in the list. */
  private addParameter(line: SeenLine, {from, to, subject}: Note): void {
    const {index} = this;
    const count = index.entities.length;
    const entity = index.other('parameter', textOf(line, from, to), `${line.ordinal} ${subject}`);
    index.entities[entity].scope = line.scope;
    if (entity < count) index.mention(line, from, to, entity);
    else index.define(line, from, to, entity);
  }
}

const typeOn = (line: SeenLine): string =>
  line.operation.name === STRUCT_INSTANCE_NAME ? textOf(line, line.nameFrom, line.nameTo) : '';
