import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {SpoolReader} from '../../core/storage/spool.js';
import {grouped, readable} from '../../core/text/text.js';
import {NO_SECTION} from '../../core/values/link-terms.js';
import type {Misfit} from '../../formats/format.js';
import {Content} from '../../formats/image.js';
import {LARGEST_WORD} from '../../formats/pieces.js';
import type {Program} from '../emit/program.js';

export function* oversizedSections({image, linkage}: Program): Generator<Misfit> {
  for (const [section, {name, isConstant, site}] of linkage.sections.entries()) {
    const size = image.sizeOfSection(section);
    if (size <= LARGEST_WORD || isConstant) continue;
    const message = `section ${quoted(readable(name))} has ${grouped(size)} bytes, but a section can hold at most 65,535`;
    yield {fault: new Fault('does-not-fit-format', message), site};
  }
}

/** Each section's parts put together, with reserved space as zeros. A constant section is empty. */
export function sectionContents({image, linkage: {sections}}: Program): Buffer[] {
  const contents = sections.map(({isConstant}, section) => Buffer.alloc(isConstant ? 0 : image.sizeOfSection(section)));
  const filled = sections.map(() => 0);
  const reader = new SpoolReader(image.bytes);
  for (const {content, section, offset, length} of image.stretches()) {
    if (section === NO_SECTION || sections[section].isConstant) continue;
    if (content === Content.Bytes) {
      const from = reader.seek(offset).take(length);
      copyInto(contents[section], filled[section], reader.window, from, length);
    }
    filled[section] += length;
  }
  return contents;
}

/** Compilers change sections every few lines, and for so few bytes a loop is quicker than `set`. */
function copyInto(target: Buffer, at: number, source: Buffer, from: number, length: number): void {
  for (let i = 0; i < length; i++) target[at + i] = source[from + i];
}
