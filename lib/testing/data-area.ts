import {Header} from '../machine/loading/binaries.js';
import {inPages} from '../machine/systems/os9-calls.js';
import type {Range} from './assembly/free-memory.js';
import type {SourceLine} from './source-line.js';

/** For a module under test, which lies at 0: the pages after it. */
export function dataAreaOf(module: readonly SourceLine[]): Range {
  const header = module.find(({operation}) => operation === 'mod')?.bytes ?? [];
  let size = header.length > Header.DataSize ? (header[Header.DataSize] << 8) | header[Header.DataSize + 1] : 0;
  let end = 0;
  for (const {kind, address, size: length} of module) {
    if (kind !== 'variable') end = Math.max(end, address + length);
    else if (header.length === 0) size = Math.max(size, address + length);
  }
  const from = inPages(end);
  return {from, to: from + inPages(Math.max(size, 1))};
}
