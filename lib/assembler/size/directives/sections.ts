import {Fault, quoted} from '../../../core/diagnostics/fault.js';
import {type Line, LineFlag, NO_LABEL, Role} from '../../../core/language/line.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {Trait} from '../../../core/language/traits.js';
import {Char, skipBlanks} from '../../../core/text/characters.js';
import {byteString} from '../../../core/text/text.js';
import {NO_SECTION} from '../../../core/values/link-terms.js';
import {Unknown, unknownValue} from '../../../core/values/sum.js';
import {GLOBAL} from '../../../core/values/symbol-names.js';
import type {Expander} from '../../expand/expander.js';
import type {Section} from '../../intermediate/linkage.js';
import {ignoredOperand} from '../../tokenize/operands.js';
import type {Scanner} from '../../tokenize/scanner.js';
import type {Sizer} from '../sizer.js';
import type {Directive} from './directive.js';

const FLAGS = new Map<string, Partial<Section>>([
  ['bss', {isBss: true}],
  ['!bss', {isBss: false}],
  ['constant', {isConstant: true}],
  ['!constant', {isConstant: false}],
]);

const endScope = ({scopes}: Expander): void => scopes.end();

function requireSections({target}: Sizer, line: Line): void {
  if (target.sections) return;
  throw new Fault('needs-sections', `the ${target.name} format has no sections`, line.nameColumn).note(
    '--obj makes an object file',
  );
}

function leave({linkage, section, location}: Sizer): void {
  if (section !== NO_SECTION) linkage.sections[section].resume = location.lineStart;
}

function beginSection(sizer: Sizer, line: Line): void {
  const {linkage} = sizer;
  requireSections(sizer, line);
  const allowed = sizer.target.sections?.names;
  const {word} = line;
  const comma = word.indexOf(',');
  const written = comma < 0 ? word : word.slice(0, comma);
  const flag = comma < 0 ? '' : word.slice(comma + 1);
  const name = allowed ? written.toLowerCase() : written;
  if (name === '' || (allowed && (!allowed.includes(name) || flag))) {
    throw new Fault(
      'bad-section-name',
      `the section needs a name${allowed ? `, one of ${allowed.join(', ')}` : ''}`,
      line.operandColumn,
    );
  }
  const known = linkage.sectionNumbers.get(name);
  const isNew = known === undefined;
  if (isNew) addSection(sizer, name, flag);

  leave(sizer);
  sizer.section = known ?? linkage.sections.length - 1;
  const {isConstant, resume} = linkage.sections[sizer.section];
  sizer.moveTo(isConstant ? 0 : resume, false);
  if (flag && !isNew) {
    sizer.reporter.report(
      new Fault('section-flags', 'a section keeps the flags that it was first given', line.operandColumn),
      line,
    );
  } else if (flag && !FLAGS.has(flag.toLowerCase())) {
    throw new Fault(
      'bad-section-flag',
      `${quoted(flag)} is not a section flag`,
      line.operandColumn + name.length + 1,
    ).note(`the flags are ${[...FLAGS.keys()].join(', ')}`);
  }
}

function addSection(sizer: Sizer, name: string, flag: string): void {
  const {sections, sectionNumbers} = sizer.linkage;
  sectionNumbers.set(name, sections.length);
  sections.push({
    name,
    isBss: /^\.?bss$/i.test(name),
    isConstant: /^_constants?$/i.test(name),
    ...FLAGS.get(flag.toLowerCase()),
    resume: unknownValue(Unknown.Section, sections.length),
    site: sizer.saveSite(),
  });
}

function endSection(sizer: Sizer, line: Line): void {
  requireSections(sizer, line);
  if (sizer.section === NO_SECTION) throw new Fault('stray-endsection', 'no section is open', line.nameColumn);
  leave(sizer);
  sizer.section = NO_SECTION;
  sizer.moveTo(0, false);
}

function requireObject({target}: Sizer, line: Line): void {
  if (!target.isObject) throw new Fault('needs-object', `\`${line.operation.name}\` needs --obj`, line.nameColumn);
}

/** Unless there is a label: names separated by commas, into `line.word`. */
function parseNames(scanner: Scanner, line: Line): void {
  if (line.flags & LineFlag.Labelled) return scanner.skipWord();
  const names = [scanner.word(Char.Comma)];
  while (scanner.take(Char.Comma)) {
    scanner.at = skipBlanks(scanner.text, scanner.at);
    names.push(scanner.word(Char.Comma));
  }
  if (names[0] === '') throw new Fault('missing-label', `\`${line.operation.name}\` needs a symbol`, line.nameColumn);
  line.word = names.filter(Boolean).join(',');
}

/** Takes the label as a name, so that it is not defined here. */
function namedSymbols({run}: Sizer, line: Line): number[] {
  if (line.flags & LineFlag.Labelled) {
    const {text, labelStart, labelEnd, scope} = line;
    const {names} = run.symbols;
    const isGlobal = names.scopeOf(line.label) === GLOBAL;
    const symbol = isGlobal ? line.label : names.intern(text, labelStart, labelEnd, scope, Pragma.DollarNotLocal);
    run.symbols.noteUse(symbol);
    line.note(Role.Name, labelStart, labelEnd, symbol);
    line.label = NO_LABEL;
    return [symbol];
  }
  const text = line.notes && byteString(line.text, line.start, line.end);
  let at = line.operandColumn;
  return line.word.split(',').map((name) => {
    const symbol = run.symbols.named(name, line.scope, Pragma.DollarNotLocal);
    run.symbols.noteUse(symbol);
    if (text) {
      line.note(Role.Name, line.start + (at = text.indexOf(name, at)), line.start + (at += name.length), symbol);
    }
    return symbol;
  });
}

function exportSymbols(sizer: Sizer, line: Line): void {
  const symbols = namedSymbols(sizer, line);
  requireObject(sizer, line);
  for (let i = 0; i < symbols.length; i++) sizer.linkage.exports.push({symbol: symbols[i], site: sizer.saveSite()});
}

function importSymbols(sizer: Sizer, line: Line): void {
  requireObject(sizer, line);
  for (const symbol of namedSymbols(sizer, line)) sizer.linkage.addImport(symbol);
}

/** As in lwasm, this records nothing and its label is an ordinary one: lwlink has no way to follow it. */
function externalDependency(sizer: Sizer, line: Line): void {
  requireObject(sizer, line);
  if (sizer.section === NO_SECTION) {
    throw new Fault('stray-extdep', '`extdep` must be inside a section', line.nameColumn);
  }
  if (!(line.flags & LineFlag.Labelled)) {
    throw new Fault('missing-label', '`extdep` takes its symbol as a label', line.nameColumn);
  }
}

export const SECTIONS: readonly Directive[] = [
  {
    names: ['section', 'sect', '.area'],
    expand: endScope,
    parse: (scanner, line) => (line.word = scanner.word()),
    size: beginSection,
  },
  {names: ['endsection', 'endsect'], expand: endScope, parse: ignoredOperand, size: endSection},
  {names: ['export', '.globl'], traits: Trait.OwnsLabel, parse: parseNames, size: exportSymbols},
  {names: ['import', 'extern', 'external'], traits: Trait.OwnsLabel, parse: parseNames, size: importSymbols},
  {names: ['extdep'], parse: ignoredOperand, size: externalDependency},
];
