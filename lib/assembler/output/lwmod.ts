// A loadable module for LWOS. docs/formats.md describes it.
import {spellingOf} from '../../core/text/file-names.js';
import {hasLinkTerm, LinkTerm, NO_SECTION} from '../../core/values/link-terms.js';
import {Operator} from '../../core/values/operators.js';
import {byte, word} from '../../formats/pieces.js';
import type {OutputFormat, Program} from '../emit/program.js';
import {oversizedSections, sectionContents} from './section-contents.js';

const MAGIC = 0x8fcf;
const HEADER_BYTES = 11;

function* write(program: Program): Generator<string | Buffer> {
  const {linkage, run} = program;
  const contents = sectionContents(program);
  const [bss, calls, main, init] = ['bss', 'calls', 'main', 'init'].map(
    (name) => contents[linkage.sectionNumbers.get(name) ?? -1] ?? Buffer.alloc(0),
  );
  const relocations: {section: number; offset: number; isIntoMain: boolean}[] = [];
  for (let section = linkage.sections.length - 1; section >= 0; section--) {
    program.relocations.forEachIn(section, (offset, _size, terms) => {
      const isIntoMain = hasLinkTerm(terms, LinkTerm.Section, (base) => linkage.sections[base].name === 'main');
      relocations.push({section, offset, isIntoMain});
    });
  }
  const intoBss = relocations.filter(({isIntoMain}) => !isIntoMain);
  const name = `${spellingOf(run.settings.outputName)}\0`;

  const nameStart = HEADER_BYTES + (calls.length & ~1);
  const mainStart = nameStart + name.length;
  const tableStart = mainStart + main.length;
  const initStart = tableStart + intoBss.length * 2;
  const starts = new Map([
    ['calls', HEADER_BYTES],
    ['modname', nameStart],
    ['main', mainStart],
    ['init', initStart],
  ]);
  const startOf = (section: number): number => starts.get(linkage.sections[section].name) ?? 0;

  // lwasm adds the start of `main` only in a module that also refers to `bss`.
  for (const {section, offset} of intoBss.length > 0 ? relocations.filter(({isIntoMain}) => isIntoMain) : []) {
    contents[section].writeUInt16BE((contents[section].readUInt16BE(offset) + mainStart) & 0xffff, offset);
  }
  const entry = program.entry + (program.entrySection === NO_SECTION ? 0 : startOf(program.entrySection));
  yield (
    word(MAGIC) +
    word(initStart + init.length) +
    word(tableStart) +
    word(bss.length) +
    word(entry) +
    byte(calls.length >> 1)
  );
  yield* [calls.subarray(0, calls.length & ~1), name, main];
  yield intoBss.map(({section, offset}) => word(startOf(section) + offset)).join('');
  yield init;
}

export const LWMOD: OutputFormat = {
  name: 'lwmod',
  hasEntryPoint: true,
  sections: {
    names: ['bss', 'main', 'init', 'calls', 'modname'],
    refusal(terms, size, sections) {
      const others = terms.filter(
        (kind, i) =>
          i % 2 === 0 && kind !== LinkTerm.Constant && (kind !== LinkTerm.Operator || terms[i + 1] !== Operator.Add),
      );
      const isPlain =
        size === 2 &&
        others.length === 1 &&
        hasLinkTerm(terms, LinkTerm.Section, (base) => ['main', 'bss'].includes(sections[base].name));
      return isPlain ? undefined : 'it takes only 16-bit addresses in `main` or `bss`, plus a constant';
    },
  },
  misfits: oversizedSections,
  write,
};
