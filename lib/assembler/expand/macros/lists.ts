// What `\*` and `\...` become. That depends on who reads them.
import type {Line} from '../../../core/language/line.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {Trait} from '../../../core/language/traits.js';
import {joined, type Snippet} from '../bodies/snippet.js';
import {Shape, splitFields} from '../fields.js';
import type {Opcodes} from '../opcodes.js';
import {escaped} from './arguments.js';
import {regrouped, survives} from './modern-arguments.js';

const listOf = (items: readonly Snippet[], ending = ''): Snippet =>
  joined([...items.flatMap((item, i) => (i > 0 ? [',', item] : [item])), ending]);

/** lwasm counts an empty argument at the end only if a comma follows it. */
const listForLwasm = (items: readonly Snippet[]): Snippet => listOf(items, items.at(-1)?.length === 0 ? ',' : '');

/** `head` is the line as far as the list. Where that passes the arguments on, they will split into just these again. */
export function listAfter(head: Line, args: readonly Snippet[], opcodes: Opcodes): Snippet {
  const {pragmas} = head;
  if (splitFields(head) !== Shape.Statement || head.nameEnd === head.end) return listOf(args);
  const builtIn = opcodes.builtInOn(head);
  if (!(pragmas & Pragma.Modern)) {
    return builtIn?.name === 'irp' ? listForLwasm(args.map((argument) => escaped(argument))) : listOf(args);
  }
  const macro = opcodes.calledBy(head, builtIn);
  if (!macro && builtIn && !(builtIn.traits & Trait.PassesOn)) return listOf(args);
  const isWhole = (argument: Snippet): boolean => survives(argument, argument, pragmas);
  if (macro?.isModern === false) return listForLwasm(args.map((item) => (isWhole(item) ? item : escaped(item))));
  const isLost = (argument: Snippet, i: number): boolean => argument.length === 0 && i === args.length - 1;
  return listOf(args.map((item, i) => (isWhole(item) && !isLost(item, i) ? item : regrouped(item, pragmas))));
}
