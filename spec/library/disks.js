// Disks that other tools made. Each gets one more file, and nothing else may change.
import test from 'ava';
import {inProcess} from '../support/in-process.js';

const [SECTOR, TRACK, GRANULE] = [256, 4608, 2304];
const PROGRAM = Buffer.from([0, 0, 1, 0, 0, 0x39, 0xff, 0, 0, 0, 0]);

/** An image with the file OLD.BIN in granule 34. `change` gets its table and its directory. */
function disk({tracks = 35, sides = 1, header = [], change} = {}) {
  const bytes = Buffer.concat([Buffer.from(header), Buffer.alloc(tracks * sides * TRACK, 0xff)]);
  const trackAt = (number) => header.length + number * sides * TRACK;
  const [table, directory] = [1, 2].map((sector) => bytes.subarray(trackAt(17) + sector * SECTOR));
  table.fill(0, (tracks - 1) * 2, SECTOR)[34] = 0xc1;
  entry('OLD     BIN', 34).copy(directory);
  bytes.fill(7, trackAt(18), trackAt(18) + SECTOR);
  change?.(table, directory);
  const granuleAt = (number) => trackAt((number >> 1) + (number >= 34 ? 1 : 0)) + (number & 1) * GRANULE;
  return {bytes, tableAt: trackAt(17) + SECTOR, granuleAt};
}

const entry = (name, granule, lastBytes = 1) =>
  Buffer.concat([Buffer.from(name, 'latin1'), Buffer.from([2, 0, granule, 0, lastBytes])], 32);

const put = (bytes, name = 'd.dsk') =>
  inProcess(`lwasm-s --disk=${name},NEW main.asm`, {'main.asm': ' rts\n', [name]: bytes});

const PICTURE = [
  entry('\x8f\x8f\x8f\x8f\x8f\x8f\x8f\x8f   ', 34),
  entry('MY GAME    ', 0xff),
  entry('-----------', 35, 0),
];

/** How each disk is made, and the granule and entry that the new file gets. */
const SOUND = {
  '40 tracks': [{tracks: 40}, 35, 1],
  '80 tracks': [{tracks: 80}, 35, 1],
  'two sides and a JVC header': [{tracks: 40, sides: 2, header: [18, 2]}, 35, 1],
  'two sides and no header': [{tracks: 40, sides: 2}, 35, 1],
  'a whole JVC header': [{header: [18, 1, 1, 1, 0]}, 35, 1],
  'reserved granules': [{change: (table) => table.fill(0, 0, 34).fill(0, 35, 68).fill(0xff, 50, 51)}, 50, 1],
  'room only past track 35': [{tracks: 40, change: (table) => table.fill(0xc9, 0, 68)}, 68, 1],
  'picture lines': [{change: (_, directory) => Buffer.concat(PICTURE).copy(directory, 32)}, 36, 4],
  'junk after the end of its directory': [{change: (_, directory) => directory.fill('junk', 33, 9 * SECTOR)}, 35, 1],
};

for (const [title, [options, granule, slot]] of Object.entries(SOUND)) {
  test(`a disk with ${title} takes a file`, async (t) => {
    const {bytes, tableAt, granuleAt} = disk(options);
    const expected = Buffer.from(bytes);
    PROGRAM.copy(expected, granuleAt(granule));
    expected[tableAt + granule] = 0xc1;
    Buffer.concat([entry('NEW     BIN', granule, PROGRAM.length), Buffer.of(0xff)]).copy(
      expected,
      tableAt + SECTOR + slot * 32,
    );
    const {stderr, written} = await put(bytes);
    t.is(stderr, '');
    t.true(written['d.dsk'].equals(expected));
  });
}

const REFUSED = {
  'a file whose granule is free': [disk({change: (table) => (table[34] = 0xff)}).bytes, /damaged.*OLD.BIN/],
  'two files in one granule': [disk({change: (_, all) => entry('TWIN    BIN', 34).copy(all, 32)}).bytes, /share/],
  'only zeros': [Buffer.alloc(35 * TRACK), /no Disk BASIC image/],
  "OS-9's first sector": [Buffer.alloc(35 * TRACK, 0xff).fill(Buffer.of(0, 2, 0x76, 18), 0, 4), /an OS-9 disk/],
  'a cut track': [disk().bytes.subarray(0, -SECTOR), /whole tracks/],
  'a VDK header': [disk({header: [0x64, 0x6b, 12, 0, 16, 16, 0, 0, 35, 1, 0, 0]}).bytes, /is a VDK image/],
  'a DMK header': [Buffer.concat([Buffer.of(0, 35, 0, 0x19, 0x10)], 16 + 35 * 0x1900), /is a DMK image/],
};

for (const [title, [bytes, message]] of Object.entries(REFUSED)) {
  test(`a disk with ${title} is left as it was`, async (t) => {
    const {status, stderr, written} = await put(bytes);
    t.regex(stderr, message);
    t.deepEqual([status, written], [1, {}]);
  });
}

test("a bare disk under another format's ending works once it is renamed", async (t) => {
  t.regex((await put(disk().bytes, 'd.dmk')).stderr, /named as a DMK image.*\n.*ends in \.dsk/);
  t.is((await put(disk().bytes, 'd.dsk')).status, 0);
});
