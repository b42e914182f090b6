import type {Line} from '../../core/language/line.js';
import type {Operation} from '../../core/language/operation.js';
import {EVERY_PRAGMA, Pragma} from '../../core/language/pragmas.js';
import {refusedUnder, Trait} from '../../core/language/traits.js';
import type {Vocabulary} from '../../core/language/vocabulary.js';
import {bytesOf} from '../../core/text/text.js';
import type {Macro} from './macros/macro.js';
import {MacroTable} from './macros/table.js';

/** What an opcode means: a built-in operation, a macro or a struct. */
export class Opcodes {
  readonly macros = new MacroTable();
  readonly structNames = new Set<string>();
  /** Grows with each new macro or struct. */
  version = 0;
  /** The operations whose name a macro or struct of the user's has too. */
  private contested: Set<Operation> | undefined = undefined;

  constructor(readonly vocabulary: Vocabulary) {}

  /** Notes the name of a new macro or struct. */
  contest(name: string): void {
    this.version++;
    let operation = this.vocabulary.find(bytesOf(name), 0, name.length, EVERY_PRAGMA);
    for (; operation; operation = operation.otherwise) (this.contested ??= new Set()).add(operation);
  }

  /** Whether the processor has the operation, and nothing of the user's has its name. */
  admits(operation: Operation, pragmas: number): boolean {
    return !(operation.traits & refusedUnder(pragmas)) && this.contested?.has(operation) !== true;
  }

  /** The built-in operation that the line names, unless that always gives way to a name of the user's. */
  builtInOn(line: Line): Operation | undefined {
    const builtIn = this.vocabulary.find(line.text, line.nameStart, line.nameEnd, line.pragmas, line.nameKey);
    const mayYield = builtIn !== undefined && builtIn.traits & Trait.YieldsToUser && this.contested?.has(builtIn);
    return mayYield && (this.macros.on(line) ?? this.structNames.has(line.nameText())) ? undefined : builtIn;
  }

  /** The macro that the line calls, if one wins over `builtIn`. */
  calledBy(line: Line, builtIn: Operation | undefined): Macro | undefined {
    const macro = this.macros.on(line);
    if (!builtIn || builtIn.traits & refusedUnder(line.pragmas) || line.pragmas & Pragma.Shadow) return macro;
    // lwasm has no named parameters, so such a macro can take a name like `copy` from a mnemonic.
    return builtIn.instruction && macro?.signature.parameters.length ? macro : undefined;
  }
}
