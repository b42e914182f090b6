// LWAR1V, a library of object files. docs/formats.md describes it.
import {Fault, quoted} from '../core/diagnostics/fault.js';
import {ByteReader, startsWith} from './byte-reader.js';
import type {Piece} from './format.js';
import {word} from './pieces.js';

export const ARCHIVE_MAGIC = 'LWAR1V';

export interface ArchiveMember {
  /** A byte string. */
  readonly name: string;
  readonly contents: Uint8Array;
}

/** Throws a `Fault` if the file is damaged. `name` is what that calls it. */
export function readArchive(bytes: Uint8Array, name: string): ArchiveMember[] {
  if (!startsWith(bytes, ARCHIVE_MAGIC)) throw new Fault('damaged-file', `${quoted(name)} is not an archive`);
  const reader = new ByteReader(bytes, name, 'archive');
  reader.take(ARCHIVE_MAGIC.length);
  const members: ArchiveMember[] = [];
  for (let member; (member = reader.string()) !== '';) {
    members.push({name: member, contents: reader.take(reader.word() * 0x10000 + reader.word())});
  }
  return members;
}

export function* writeArchive(members: readonly ArchiveMember[]): Generator<Piece> {
  yield ARCHIVE_MAGIC;
  for (const {name, contents} of members) {
    yield* [`${name}\0${word(contents.length >> 16)}${word(contents.length)}`, contents];
  }
  yield '\0';
}
