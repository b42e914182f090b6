const POLYNOMIAL = 0x800063;
const MASK = 0xffffff;

/** The 24-bit CRC that ends an OS-9 module. */
export function moduleCrc(bytes: Uint8Array): number {
  let crc = MASK;
  for (let at = 0; at < bytes.length; at++) {
    crc ^= bytes[at] << 16;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x800000 ? POLYNOMIAL : 0)) & MASK;
  }
  return crc ^ MASK;
}
