// What the assembler and the linker have alike: disks, the name on a tape, and the memory map.
import path from 'node:path';
import {Fault} from '../core/diagnostics/fault.js';
import {directoryName, openDisk} from '../formats/basic-disk.js';
import {DECB} from '../formats/decb.js';
import {memoryMapPicture} from '../formats/memory-map/picture.js';
import {type Region, spacesOf} from '../formats/memory-map/rows.js';
import {memoryMapText} from '../formats/memory-map/text.js';
import {chunked, joined} from '../formats/pieces.js';
import {programNameFor} from '../formats/tape.js';
import {type Caller, diskOf, STANDARD} from './caller.js';
import type {Flag} from './parser.js';
import {holding, presentContents} from './writing/lock.js';
import type {Output} from './writing/outputs.js';

export class MediaRequest {
  disk: {readonly image: string; readonly file: string | undefined} | undefined = undefined;
  name: string | undefined = undefined;
  memoryMap: string | undefined = undefined;
}

function setDisk({media}: {media: MediaRequest}, value: string): void {
  if (media.disk) throw new Fault('bad-usage', '--disk can be given only once');
  const comma = value.lastIndexOf(',');
  media.disk =
    comma < 0
      ? {image: value, file: undefined}
      : {image: value.slice(0, comma), file: directoryName(value.slice(comma + 1))};
  if (media.disk.image === '' || media.disk.image === STANDARD) {
    throw new Fault('bad-usage', '--disk needs the file of a disk image');
  }
}

export const MEDIA_FLAGS: readonly Flag<{media: MediaRequest}>[] = [
  ['--disk=IMAGE[,NAME]', 'put the DECB program on a Disk BASIC image, as NAME', setDisk],
  ['--name=NAME', 'what a tape calls the program', ({media}, name) => (media.name = name)],
  [
    '--memory-map[=FILE]',
    'where the 64 KB went; a picture if FILE ends in .svg',
    ({media}, file) => (media.memoryMap = file || STANDARD),
  ],
];

export function requireDiskFormat({disk}: MediaRequest, {name}: {name: string}): void {
  if (disk && name !== DECB.name) throw new Fault('bad-usage', `--disk takes a DECB program, not the ${name} format`);
}

export function memoryMapOutputs({memoryMap: name}: MediaRequest, regions: () => Region[]): Output[] {
  if (name === undefined) return [];
  const draw = /\.svg$/i.test(name) ? memoryMapPicture : memoryMapText;
  return [{name, chunks: () => chunked(draw(spacesOf(regions())))}];
}

/** Calls `write` with the disk as one more output, if there is one, and keeps other runs away from it meanwhile. */
export function withDisk(
  {disk, name}: MediaRequest,
  code: () => Iterable<Uint8Array>,
  caller: Caller,
  write: (more: Output[]) => Promise<void>,
): Promise<void> {
  if (!disk) return write([]);
  const {image, file = directoryName(programNameFor(name, path.basename(image)).replace(/[./:]/g, '') || 'PROGRAM')} =
    disk;
  const contents = joined(code());
  return holding(image, diskOf(caller), caller.relay, (beforeCommit) => {
    const changed = openDisk(presentContents(image, caller), image);
    changed.put(file, contents);
    return write([{name: image, chunks: () => [changed.bytes], beforeCommit}]);
  });
}
