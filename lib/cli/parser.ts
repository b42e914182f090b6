import {Command, CommanderError, Option} from 'commander';
import {Fault} from '../diagnostics/fault.js';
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

/** commander is to print nothing, and to ask nothing of the terminal. */
const NO_OUTPUT = {outputError: () => undefined, getOutHelpWidth: () => 100, getOutHasColors: () => false};

interface Spelling {
  readonly long: string;
  readonly value: 'none' | 'required' | 'attached';
  readonly flag: Flag;
  readonly group: string;
}

/** Reads command lines. */
export class Parser {
  private readonly command = new Command('lwasm-s');
  /** By `-o` and by `--output`. */
  private readonly spellings = new Map<string, Spelling>();
  /** commander is told of a flag only when it is used, which saves start-up time. */
  private readonly declared = new Set<Spelling>();
  private request = new Request();

  constructor() {
    this.command.helpOption(false).argument('[file...]').exitOverride().configureOutput(NO_OUTPUT);
    for (const [group, flags] of Object.entries(FLAGS)) {
      for (const flag of flags) {
        const spelling = spellingOf(flag, group);
        this.spellings.set(spelling.long, spelling);
        if (!flag[0].startsWith('--')) this.spellings.set(flag[0].slice(0, 2), spelling);
      }
    }
  }

  /** Fills in the request as far as it gets: after a `Fault`, it may still say how to show that. */
  parse(args: readonly string[], request: Request): void {
    this.request = request;
    try {
      request.files = this.command.parse(this.spelledOut(args), {from: 'user'}).args;
    } catch (error) {
      if (!(error instanceof CommanderError)) throw error;
      const [message, suggestion] = error.message.replace(/^error: /, '').split('\n');
      throw new Fault('bad-usage', message).note(suggestion?.replace(/^\(D(.*)\)$/, 'd$1') ?? '--help lists the options');
    }
  }

  help(): string {
    const command = new Command('lwasm-s').helpOption(false).usage(SYNOPSIS).description(DESCRIPTION);
    for (const spelling of new Set(this.spellings.values())) command.addOption(optionFor(spelling));
    const optionTerm = ({long = ''}: Option): string => this.spellings.get(long)?.flag[0].replace(/^--/, '    --') ?? long;
    return command.configureOutput(NO_OUTPUT).configureHelp({optionTerm}).helpInformation() + EXAMPLES;
  }

  private declare(spelling: Spelling): void {
    if (this.declared.has(spelling)) return;
    this.declared.add(spelling);
    const [, , action] = spelling.flag;
    const option = optionFor(spelling);
    this.command.addOption(option).on(`option:${option.name()}`, (value?: string) => action(this.request, value ?? ''));
  }

  /** Gives each flag in its long form with its value attached, so that `-l x.asm` cannot swallow the file. */
  private spelledOut(args: readonly string[]): string[] {
    const pending = args.toReversed();
    const words: string[] = [];
    for (let arg = pending.pop(); arg !== undefined; arg = pending.pop()) {
      if (arg === '--') return [...words, arg, ...pending.reverse()];
      const [, name = '', attached = ''] = /^(--[^=]+)=?(.*)$/s.exec(arg) ?? /^(-.)(.*)$/s.exec(arg) ?? [];
      const spelling = this.spellings.get(name);
      // For an unknown flag, commander needs all the others to suggest one.
      for (const needed of spelling ? [spelling] : name ? this.spellings.values() : []) this.declare(needed);
      if (!spelling) {
        words.push(name.length === 2 ? name : arg);
      } else if (spelling.value === 'none') {
        words.push(spelling.long);
        if (name.length === 2 && attached) pending.push(`-${attached}`);
      } else {
        const value = attached || spelling.value === 'attached' || arg.endsWith('=') ? attached : pending.pop();
        if (!value && spelling.value === 'required') throw new Fault('bad-usage', `${name} needs a value`);
        words.push(`${spelling.long}=${value}`);
      }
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
