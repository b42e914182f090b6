import {Fault, quoted} from '../core/diagnostics/fault.js';
import {didYouMean} from '../core/diagnostics/suggest.js';

/** `-o, --output=FILE` needs a value. `-l, --list[=FILE]` has one only if it is attached. */
export type Flag<Request> = readonly [
  spelling: string,
  description: string,
  action: (request: Request, value: string) => void,
  quirk?: 'may be empty' | 'ends the options',
];

/** A command's flags, and the rest of its help. */
export interface Grammar<Request> {
  readonly name: string;
  readonly synopsis: string;
  readonly description: string;
  readonly flags: Readonly<Record<string, readonly Flag<Request>[]>>;
  /** If present, it hears of the words that are no flags, in their turn. */
  readonly onOperand?: (request: Request, word: string) => void;
  readonly remarks: string;
  readonly examples: readonly string[];
}

export interface Spelling<Request> {
  readonly long: string;
  readonly value: 'none' | 'required' | 'attached';
  readonly flag: Flag<Request>;
  readonly group: string;
}

/** Reads command lines by LWTOOLS' rules: flags act in the order given, and `-l x.asm` does not swallow the file. */
export class Parser<Request> {
  /** By `-o` and by `--output`. */
  readonly spellings = new Map<string, Spelling<Request>>();

  constructor(readonly grammar: Grammar<Request>) {
    for (const group in grammar.flags) {
      for (const flag of grammar.flags[group]) {
        const spelling = spellingIn(flag, group);
        this.spellings.set(spelling.long, spelling);
        if (!flag[0].startsWith('--')) this.spellings.set(flag[0].slice(0, 2), spelling);
      }
    }
  }

  /** Applies the flags to the request, and returns the other words. */
  parse(args: readonly string[], request: Request): string[] {
    const operands: string[] = [];
    const {onOperand = (_request, word) => operands.push(word)} = this.grammar;
    const pending = args.toReversed();
    let unknown: string | undefined;
    for (let arg; (arg = pending.pop()) !== undefined && arg !== '--';) {
      const name = arg.slice(0, arg.startsWith('--') ? `${arg}=`.indexOf('=') : 2);
      const spelling = this.spellings.get(name);
      if (spelling) spelling.flag[2](request, valueFor(spelling, name, arg, pending));
      else if (isFlag(arg)) unknown ??= name;
      else onOperand(request, arg);
    }
    for (const word of pending.reverse()) onOperand(request, word);
    // Only now, since a later flag may choose the style of the message.
    if (unknown === undefined) return operands;
    throw new Fault('bad-usage', `${quoted(unknown)} is not an option`).note(
      didYouMean(unknown, this.spellings.keys()) ?? '--help lists the options',
    );
  }
}

/** `arg` starts with the flag's `name`. `pending` has the later words, reversed, and gets the rest of a cluster. */
function valueFor(
  {value: kind, flag: [, , , quirk]}: Spelling<never>,
  name: string,
  arg: string,
  pending: string[],
): string {
  const isLong = name.startsWith('--');
  const attached = arg.slice(isLong ? name.length + 1 : name.length);
  if (kind === 'none') {
    if (quirk === 'ends the options' && pending.at(-1) !== '--') pending.push('--');
    if (!isLong && attached) pending.push(`-${attached}`);
    return '';
  }
  const value = arg === name && kind === 'required' ? takeValue(pending, isLong) : attached;
  if (value === undefined || (value === '' && kind === 'required' && quirk !== 'may be empty')) {
    throw new Fault('bad-usage', `${name} needs a value`);
  }
  return value;
}

/** As in LWTOOLS, a short flag passes over other flags, and takes the next word that is none. */
function takeValue(pending: string[], isLong: boolean): string | undefined {
  const at = pending.findLastIndex((word, i) => isLong || !isFlag(word) || pending[i + 1] === '--');
  return at < 0 ? undefined : pending.splice(at, 1)[0];
}

const isFlag = (word: string): boolean => word.startsWith('-') && word !== '-';

function spellingIn<Request>(flag: Flag<Request>, group: string): Spelling<Request> {
  const term = flag[0];
  const equals = term.indexOf('=');
  const value = equals < 0 ? 'none' : term[equals - 1] === '[' ? 'attached' : 'required';
  const end = equals < 0 ? term.length : value === 'attached' ? equals - 1 : equals;
  return {long: term.slice(term.indexOf('--'), end), value, flag, group};
}
