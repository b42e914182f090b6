// Link scripts. docs/linking.md gives their statements.
import {asFault, Fault, quoted} from '../core/diagnostics/fault.js';
import type {Place} from '../core/diagnostics/place.js';
import type {Reporter} from '../core/diagnostics/reporter.js';
import {didYouMean} from '../core/diagnostics/suggest.js';
import {linesOf} from '../core/diagnostics/text-file.js';
import {readable} from '../core/text/text.js';

/** A `section` statement. */
export interface Placement {
  /** A byte string, or undefined for `*`. */
  readonly name: string | undefined;
  /** For `*`: whether it takes only `bss` sections, or only the others. */
  readonly isBss?: boolean;
  readonly address?: number;
  /** From `address` on, each section ends where the one before it starts. */
  readonly growsDown?: boolean;
  readonly place?: Place;
}

export class Script {
  placements: Placement[] = [];
  /** The bytes that follow each section, by its name. */
  readonly paddings = new Map<string, Uint8Array>();
  /** How to name a section's address and its length; `%s` is its name. */
  readonly patterns: {basesympat?: string; lensympat?: string} = {};
  /** The sections that `--gc-sections` keeps though nothing uses them. */
  readonly kept = new Set<string>();
  /** An address or a symbol. */
  entry: number | string = 0;
  fileSize = 0;
}

const mistake = (message: string, usage: string): Fault => new Fault('bad-script', message).note(`write ${usage}`);

const NUMBER = /^\+?(?:0x|\$)?0*([\da-f]{1,7})(?![\da-f])/i;

/** What follows the digits is a comment. */
function hexNumber(text: string, usage: string): number {
  const digits = NUMBER.exec(text)?.[1];
  if (digits === undefined) {
    throw mistake(`expected a hexadecimal number, found ${text ? quoted(readable(text)) : 'none'}`, usage);
  }
  return parseInt(digits, 16);
}

const FLAGS_OF_SECTIONS = new Map([
  ['bss', true],
  ['!bss', false],
]);

function section(script: Script, text: string, place: Place): void {
  const usage = '`section NAME[,bss|,!bss] [load ADDRESS|high ADDRESS]`';
  const [, name, flag, keyword, rest] = /^([^\s,]+)(?:,(\S*))?\s*(load|high)?\s*(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw mistake('the section has no name', usage);
  if (flag !== undefined && !FLAGS_OF_SECTIONS.has(flag)) {
    throw mistake(`${quoted(readable(flag))} is not a flag`, usage);
  }
  if (keyword === undefined && /^[^#;]/.test(rest)) {
    throw mistake(`expected \`load\` or \`high\`, found ${quoted(readable(rest))}`, usage);
  }
  const address = keyword === undefined || rest === '' ? undefined : hexNumber(rest, usage);
  script.kept.add(name);
  script.placements.push({
    name: name === '*' ? undefined : name,
    isBss: FLAGS_OF_SECTIONS.get(flag),
    address,
    growsDown: keyword === 'high',
    place,
  });
}

function sectionOption({paddings}: Script, text: string): void {
  const usage = '`sectopt NAME padafter BYTE,BYTE...`';
  const [, name, bytes = ''] = /^(\S+)\s+padafter(?:\s+([^#;]*).*)?$/s.exec(text) ?? [];
  if (name === undefined) throw mistake('the only option of a section is `padafter`', usage);
  const values = bytes
    .split(',')
    .map((value) => value.trim())
    .filter((value) => value !== '');
  paddings.set(
    name,
    Uint8Array.from(values, (value) => hexNumber(value, usage)),
  );
}

const STATEMENTS = new Map<string, (script: Script, text: string, place: Place) => void>([
  ['section', section],
  ['sectopt', sectionOption],
  ['pad', (script, text) => (script.fileSize = hexNumber(text, '`pad SIZE`'))],
  // lwlink reads it and does nothing with it, and the bytes must agree.
  ['stacksize', (_script, text) => hexNumber(text, '`stacksize SIZE`')],
  [
    'entry',
    (script, text) => {
      const [word] = text.split(/\s/);
      if (word === '') throw mistake('the entry is missing', '`entry SYMBOL` or `entry ADDRESS`');
      script.entry = NUMBER.exec(word)?.[0] === word ? hexNumber(word, '') : word;
    },
  ],
  [
    'define',
    ({patterns}, text) => {
      const [kind, pattern = ''] = text.split(/\s+/);
      if (kind === 'basesympat' || kind === 'lensympat') patterns[kind] = pattern;
    },
  ],
]);

/** Each mistake is reported. `file` is what messages call the script. */
export function parseScript(bytes: Uint8Array, file: string, reporter: Reporter): Script {
  const script = new Script();
  for (const {text, place} of linesOf(file, [bytes])) {
    const [, keyword, rest] = /^\s*([^\s#;]\S*)\s*(.*)$/s.exec(text) ?? [];
    if (keyword === undefined) continue;
    try {
      const statement = STATEMENTS.get(keyword);
      if (!statement) {
        const names = [...STATEMENTS.keys()];
        throw new Fault('bad-script', `${quoted(readable(keyword))} is not a statement of a link script`).note(
          didYouMean(keyword, names) ?? `the statements are ${names.join(', ')}`,
        );
      }
      statement(script, rest.trimEnd(), place);
    } catch (thrown) {
      reporter.report(asFault(thrown), place);
    }
  }
  return script;
}

/** What a format does without a script. */
export interface StandardLayout {
  /** The first of them has the address `start`. */
  readonly sections: readonly (string | Placement)[];
  readonly start?: number;
  readonly entry?: number | string;
  /** These are run or read for where they lie, not by name. */
  readonly kept?: readonly string[];
  /** These end in a zero word. */
  readonly terminated?: readonly string[];
}

/** `bases` gives some sections an address: where the layout names one, there, and else before all the others. */
export function standardScript(
  {sections, start, entry = 0, kept = [], terminated = []}: StandardLayout,
  bases: ReadonlyMap<string, number>,
): Script {
  const script = new Script();
  const named = sections.map((item, i) => ({
    address: i === 0 ? start : undefined,
    ...(typeof item === 'string' ? {name: item} : item),
  }));
  const others = [...bases.keys()].filter((name) => !named.some((placement) => placement.name === name));
  script.placements = [...others.map((name): Placement => ({name})), ...named].map((placement) => ({
    ...placement,
    address: bases.get(placement.name ?? '') ?? placement.address,
  }));
  for (const name of [...kept, ...others]) script.kept.add(name);
  for (const name of terminated) script.paddings.set(name, new Uint8Array(2));
  Object.assign(script.patterns, {basesympat: 's_%s', lensympat: 'l_%s'});
  script.entry = entry;
  return script;
}

/** The symbol that a pattern makes for a section. */
export const fromPattern = (pattern: string, section: string): string =>
  pattern.replace(/%[s%]/g, (field) => (field === '%s' ? section : '%'));
