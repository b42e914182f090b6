import {Command, Option} from 'commander';
import {Fault, quoted} from '../core/diagnostics/fault.js';
import {didYouMean} from '../core/diagnostics/suggest.js';
import {type Flag, FLAGS} from './flags.js';
import {Request} from './request.js';

const SYNOPSIS = '[options] [file ...]';

const DESCRIPTION = 'Assembles Motorola 6809 and Hitachi 6309 source, as lwasm does.';

const EXAMPLES = `
With no file, or with -, the source is standard input. A report with no FILE goes to standard output.

Examples:
  cat game.asm | lwasm-s > game.bin
  lwasm-s -9 --raw -o rom.bin -lrom.lst rom.asm
  cpp -x assembler-with-cpp game.S | lwasm-s --dragon -o game.bin
  lwasm-s --format=os9 -Idefs -DLEVEL=2 --depfile=dir.d -o dir dir.asm
  lwasm-s --batch=jobs.txt
`;

export const USAGE = `Usage: lwasm-s ${SYNOPSIS}
       cat game.asm | lwasm-s > game.bin
       lwasm-s --raw -o rom.bin rom.asm
\`lwasm-s --help\` lists the options.
`;

interface Spelling {
  readonly long: string;
  readonly value: 'none' | 'required' | 'attached';
  readonly flag: Flag;
  readonly group: string;
}

/** Reads command lines. */
export class Parser {
  private readonly command = new Command();
  /** By `-o` and by `--output`. */
  private readonly spellings = new Map<string, Spelling>();
  /** commander is told of a flag only when it is used, which saves start-up time. */
  private readonly declared = new Set<Spelling>();
  private request = new Request();

  constructor() {
    for (const group in FLAGS) {
      for (const flag of FLAGS[group]) {
        const spelling = spellingOf(flag, group);
        this.spellings.set(spelling.long, spelling);
        if (!flag[0].startsWith('--')) this.spellings.set(flag[0].slice(0, 2), spelling);
      }
    }
  }

  /** Fills in the request as far as it gets: after a `Fault`, it may still say how to show that. */
  parse(args: readonly string[], request: Request): void {
    this.request = request;
    const {operands, unknown} = this.command.parseOptions(this.spelledOut(args));
    request.files = operands;
    if (unknown.length === 0) return;
    const [name] = unknown[0].split('=');
    throw new Fault('bad-usage', `${quoted(name)} is not an option`).note(
      didYouMean(name, this.spellings.keys()) ?? '--help lists the options',
    );
  }

  help(): string {
    const command = new Command('lwasm-s').helpOption(false).usage(SYNOPSIS).description(DESCRIPTION);
    for (const spelling of new Set(this.spellings.values())) command.addOption(optionFor(spelling));
    const optionTerm = ({long = ''}: Option): string =>
      this.spellings.get(long)?.flag[0].replace(/^--/, '    --') ?? long;
    command.configureOutput({getOutHelpWidth: () => 100, getOutHasColors: () => false}).configureHelp({optionTerm});
    return command.helpInformation() + EXAMPLES;
  }

  /** Flags act in the order given, so each gets a listener in place of commander's stored value. */
  private declare(spelling: Spelling): void {
    if (this.declared.has(spelling)) return;
    this.declared.add(spelling);
    const [, , action] = spelling.flag;
    const option = optionFor(spelling);
    const event = `option:${option.name()}`;
    (this.command.addOption(option) as Command & NodeJS.EventEmitter).removeAllListeners(event);
    this.command.on(event, (value?: string) => action(this.request, value ?? ''));
  }

  /** Gives each flag in its long form with its value attached, so that `-l x.asm` cannot swallow the file. */
  private spelledOut(args: readonly string[]): string[] {
    const pending = args.toReversed();
    const words: string[] = [];
    for (let arg = pending.pop(); arg !== undefined; arg = pending.pop()) {
      if (arg === '--') return [...words, arg, ...pending.reverse()];
      const isLong = arg.startsWith('--');
      const name = isLong ? arg.split('=', 1)[0] : arg.slice(0, 2);
      const attached = arg.slice(isLong ? name.length + 1 : 2);
      const spelling = this.spellings.get(name);
      if (!spelling) {
        words.push(arg.startsWith('-') ? name : arg);
        continue;
      }
      this.declare(spelling);
      if (spelling.value === 'none') {
        words.push(spelling.long);
        if (!isLong && attached) pending.push(`-${attached}`);
        continue;
      }
      const value = arg === name && spelling.value === 'required' ? pending.pop() : attached;
      if (!value && spelling.value === 'required') throw new Fault('bad-usage', `${name} needs a value`);
      words.push(`${spelling.long}=${value}`);
    }
    return words;
  }
}

function spellingOf(flag: Flag, group: string): Spelling {
  const term = flag[0];
  const equals = term.indexOf('=');
  const value = equals < 0 ? 'none' : term[equals - 1] === '[' ? 'attached' : 'required';
  const end = equals < 0 ? term.length : value === 'attached' ? equals - 1 : equals;
  return {long: term.slice(term.indexOf('--'), end), value, flag, group};
}

function optionFor({long, value, flag: [, description], group}: Spelling): Option {
  const option = new Option(value === 'none' ? long : `${long} <value>`, description).helpGroup(`${group}:`);
  // `--no-output` and `--no-warn` are flags of their own, not the opposites of `--output` and `--warn`.
  option.negate = false;
  return option;
}
