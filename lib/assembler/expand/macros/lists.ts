// What `\*` and `\...` become. That depends on who reads them.
import type {Line} from '../../../core/language/line.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {Trait} from '../../../core/language/traits.js';
import {type Snippet, spelled} from '../bodies/snippet.js';
import {Shape, splitFields} from '../fields.js';
import type {Opcodes} from '../opcodes.js';
import {escaped} from './arguments.js';
import {isWhole, regrouped} from './modern-arguments.js';

const COMMA = spelled(',');

/** The parts that give an argument, and whether it is the last of its list. */
type Spelling = (argument: Snippet, isLast: boolean, pragmas: number) => readonly Snippet[];

const bare: Spelling = (argument) => [argument];

/** lwasm counts an empty argument at the end only if a comma follows it. */
const forLwasm: Spelling = (argument, isLast) => [isLast && argument.length === 0 ? COMMA : escaped(argument)];

/** Brackets and strings go as they are, as they would if they were written on the call. */
const fromModern: Spelling = (argument, isLast, pragmas) =>
  argument.length > 0 && isWhole(argument, pragmas) ? [argument] : forLwasm(argument, isLast, pragmas);

const grouped: Spelling = (argument, isLast, pragmas) =>
  isWhole(argument, pragmas) && !(isLast && argument.length === 0) ? [argument] : regrouped(argument, pragmas);

function spellingAfter(head: Line, opcodes: Opcodes): Spelling {
  if (splitFields(head) !== Shape.Statement || head.nameEnd === head.end) return bare;
  const builtIn = opcodes.builtInOn(head);
  if (!(head.pragmas & Pragma.Modern)) return builtIn?.name === 'irp' ? forLwasm : bare;
  const macro = opcodes.calledBy(head, builtIn);
  if (macro) return macro.isModern ? grouped : fromModern;
  // In a body that is being recorded, an unknown name may yet become a macro's.
  return !builtIn || builtIn.traits & Trait.PassesOn ? grouped : bare;
}

/** `head` is the line as far as the list. Where that passes the arguments on, they will split into just these again. */
export function listAfter(head: Line, args: readonly Snippet[], first: number, opcodes: Opcodes): Snippet[] {
  const spelling = spellingAfter(head, opcodes);
  const parts: Snippet[] = [];
  for (let i = first; i < args.length; i++) {
    if (i > first) parts.push(COMMA);
    for (const part of spelling(args[i], i === args.length - 1, head.pragmas)) parts.push(part);
  }
  return parts;
}
