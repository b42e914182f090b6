export const CRC_BYTES = 3;

const POLYNOMIAL = 0x800063;
const MASK = 0xffffff;

/** What each byte adds. It is made when the first module ends. */
let table: Int32Array | undefined;

function remainderOf(byte: number): number {
  let crc = byte << 16;
  for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x800000 ? POLYNOMIAL : 0)) & MASK;
  return crc;
}

/** The 24-bit CRC that ends an OS-9 module. */
export function moduleCrc(bytes: Uint8Array): number {
  const remainders = (table ??= new Int32Array(256).map((_, byte) => remainderOf(byte)));
  let crc = MASK;
  for (let at = 0; at < bytes.length; at++) crc = ((crc << 8) & MASK) ^ remainders[(crc >> 16) ^ bytes[at]];
  return crc ^ MASK;
}
