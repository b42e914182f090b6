import {Command, Option} from 'commander';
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

interface Spelling<Request> {
  readonly long: string;
  readonly value: 'none' | 'required' | 'attached';
  readonly flag: Flag<Request>;
  readonly group: string;
}

/** commander gathers operands apart from flags, so where their order matters they pass as this one. */
const OPERAND = '--operand';

const MOST_REMEMBERED = 1000;

/** Reads command lines. */
export class Parser<Request> {
  private readonly command = new Command();
  /** By `-o` and by `--output`. */
  private readonly spellings = new Map<string, Spelling<Request>>();
  /** commander is told of a flag only when it is used, which saves start-up time. */
  private readonly declared = new Set<Spelling<Request>>();
  /** What words did that are a whole flag. The jobs of a build start with much the same ones. */
  private readonly remembered = new Map<string, (request: Request) => void>();
  private request: Request | undefined = undefined;

  constructor(readonly grammar: Grammar<Request>) {
    const {onOperand} = grammar;
    if (onOperand) this.declare({long: OPERAND, value: 'required', flag: ['', '', onOperand], group: ''});
    for (const group in grammar.flags) {
      for (const flag of grammar.flags[group]) {
        const spelling = spellingIn(flag, group);
        this.spellings.set(spelling.long, spelling);
        if (!flag[0].startsWith('--')) this.spellings.set(flag[0].slice(0, 2), spelling);
      }
    }
  }

  /** Applies the flags to the request, in the order given, and returns the other words. */
  parse(args: readonly string[], request: Request): string[] {
    this.request = request;
    const known: ((request: Request) => void)[] = [];
    for (let effect; (effect = this.remembered.get(args[known.length]));) known.push(effect);
    const words = this.spelledOut(args.slice(known.length));
    for (let i = 0; i < known.length; i++) known[i](request);
    const {operands, unknown} = this.command.parseOptions(words);
    if (unknown.length === 0) return operands;
    const [name] = unknown[0].split('=');
    throw new Fault('bad-usage', `${quoted(name)} is not an option`).note(
      didYouMean(name, this.spellings.keys()) ?? '--help lists the options',
    );
  }

  help(): string {
    const {name, synopsis, description, remarks, examples} = this.grammar;
    const command = new Command(name).helpOption(false).usage(synopsis).description(description);
    for (const spelling of new Set(this.spellings.values())) command.addOption(optionFor(spelling));
    const optionTerm = ({long = ''}: Option): string =>
      this.spellings.get(long)?.flag[0].replace(/^--/, '    --') ?? long;
    command.configureOutput({getOutHelpWidth: () => 100, getOutHasColors: () => false}).configureHelp({optionTerm});
    return `${command.helpInformation()}\n${remarks}\n\nExamples:\n${examples.map((example) => `  ${example}\n`).join('')}`;
  }

  /** Flags act in the order given, so each gets a listener in place of commander's stored value. */
  private declare(spelling: Spelling<Request>): void {
    if (this.declared.has(spelling)) return;
    this.declared.add(spelling);
    const [, , action] = spelling.flag;
    const option = optionFor(spelling);
    const name = option.name();
    const event = `option:${name}`;
    // commander would work the name out again for each use.
    option.name = () => name;
    (this.command.addOption(option) as Command & NodeJS.EventEmitter).removeAllListeners(event);
    this.command.on(event, (value?: string) => action(this.request as Request, value ?? ''));
  }

  /** Gives each flag in its long form with a value, even an empty one, so that `-l x.asm` cannot swallow the file. */
  private spelledOut(args: readonly string[]): string[] {
    const pending = args.toReversed();
    const words: string[] = [];
    const asOperand = (word: string): string => (this.grammar.onOperand ? `${OPERAND}=${word}` : word);
    for (let arg = pending.pop(); arg !== undefined; arg = pending.pop()) {
      if (arg === '--') {
        return [...words, ...(this.grammar.onOperand ? [] : [arg]), ...pending.reverse().map(asOperand)];
      }
      const isLong = arg.startsWith('--');
      const name = arg.slice(0, isLong ? `${arg}=`.indexOf('=') : 2);
      const attached = arg.slice(isLong ? name.length + 1 : 2);
      const spelling = this.spellings.get(name);
      if (!spelling) {
        words.push(isFlag(arg) ? name : asOperand(arg));
        continue;
      }
      this.declare(spelling);
      const [, , , quirk] = spelling.flag;
      if (spelling.value === 'none') {
        words.push(spelling.long);
        if (quirk === 'ends the options' && pending.at(-1) !== '--') pending.push('--');
        if (!isLong && attached) pending.push(`-${attached}`);
        else if (quirk === undefined) this.remember(arg, spelling, '');
        continue;
      }
      const value = arg === name && spelling.value === 'required' ? takeValue(pending, isLong) : attached;
      if (value === undefined || (value === '' && spelling.value === 'required' && quirk !== 'may be empty')) {
        throw new Fault('bad-usage', `${name} needs a value`);
      }
      words.push(spelling.long, value);
      if (arg !== name) this.remember(arg, spelling, value);
    }
    return words;
  }

  private remember(word: string, {flag}: Spelling<Request>, value: string): void {
    if (this.remembered.size >= MOST_REMEMBERED) this.remembered.clear();
    const action = flag[2];
    this.remembered.set(word, (request) => action(request, value));
  }
}

/** As in LWTOOLS, a short flag passes over other flags, and takes the next word that is none. `pending` is reversed. */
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

function optionFor({long, value, flag: [, description], group}: Spelling<never>): Option {
  const option = new Option(value === 'none' ? long : `${long} <value>`, description).helpGroup(`${group}:`);
  // `--no-output` and `--no-warn` are flags of their own, not the opposites of `--output` and `--warn`.
  option.negate = false;
  return option;
}
