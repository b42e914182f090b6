// Where the sectors of a disk are in the file of its image.
import {Fault, quoted} from '../core/diagnostics/fault.js';

export const SECTOR = 256;
export const SECTORS_IN_TRACK = 18;
export const TRACK = SECTORS_IN_TRACK * SECTOR;
export const USUAL_TRACKS = 35;

export interface Geometry {
  readonly header: number;
  /** Each track of the first side is followed by that of the second, which is a disk of its own. */
  readonly sides: number;
  readonly tracks: number;
}

/** A JVC header is what the file has beyond whole sectors. These are its fields, where it is too short to give them. */
const JVC_DEFAULTS = [SECTORS_IN_TRACK, 1, 1, 1, 0];
const SIDES_FIELD = 1;

/** What an image may be, the likelier first. With no header, its size does not tell how many sides it has. */
export function geometriesOf(image: Uint8Array): Geometry[] {
  const header = image.length % SECTOR;
  const fields = JVC_DEFAULTS.map((usual, i) => (i < header ? image[i] : usual));
  if (fields.some((field, i) => i !== SIDES_FIELD && field !== JVC_DEFAULTS[i])) return [];
  return [1, 2]
    .filter((sides) => header <= SIDES_FIELD || sides === fields[SIDES_FIELD])
    .map((sides) => ({header, sides, tracks: (image.length - header) / TRACK / sides}))
    .filter(({tracks}) => Number.isInteger(tracks) && tracks >= USUAL_TRACKS);
}

const DMK_HEADER = 16;

/** Images that hold more than the sectors, with how to tell each. */
const OTHER_FORMATS: Readonly<Record<string, (image: Buffer) => boolean>> = {
  VDK: (image) => image.toString('latin1', 0, 2) === 'dk' && image.readUInt16LE(2) % SECTOR === image.length % SECTOR,
  DMK: (image) => [1, 2].some((sides) => image.length === DMK_HEADER + sides * image[1] * image.readUInt16LE(2)),
};

/** By its ending as well, since an emulator would take a bare image of such a name for the other kind. */
export function refuseOtherFormats(image: Buffer, file: string): void {
  for (const [format, holds] of Object.entries(OTHER_FORMATS)) {
    const isOne = image.length > DMK_HEADER && holds(image);
    if (!isOne && !file.toUpperCase().endsWith(`.${format}`)) continue;
    const message = `${quoted(file)} ${isOne ? 'is' : 'is named as'} a ${format} image, and that format is not supported`;
    const advice = isOne ? 'convert it to a bare image of its sectors' : 'give it a name that ends in .dsk';
    throw new Fault('bad-disk', message).note(advice);
  }
}
