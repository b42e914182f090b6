// The framing of GDB's remote protocol. Packets are byte strings.
import {hex} from '../../core/text/text.js';

const checksum = (text: string): number => [...text].reduce((sum, char) => sum + char.charCodeAt(0), 0) & 0xff;

export const framed = (payload: string): string => `$${payload}#${hex(checksum(payload), 2).toLowerCase()}`;

/** `}` escapes the next character, and `*` repeats the one before it. */
function unpacked(payload: string): string {
  let text = '';
  for (let at = 0; at < payload.length; at++) {
    if (payload[at] === '}') text += String.fromCharCode(payload.charCodeAt(++at) ^ 0x20);
    else if (payload[at] === '*') text += text.slice(-1).repeat(Math.max(payload.charCodeAt(++at) - 29, 0) || 0);
    else text += payload[at];
  }
  return text;
}

/** Far more than any answer that is asked for. */
const LONGEST_PACKET = 1 << 16;

export type Arrival = {kind: 'packet'; payload: string} | {kind: 'refusal'};

/** Cuts what a stub sends into packets. TCP loses nothing, so checksums are not checked: XRoar's leave out escapes. */
export class PacketReader {
  private rest = '';

  *read(text: string): Generator<Arrival> {
    const all = this.rest + text;
    this.rest = '';
    for (const [whole, payload] of all.matchAll(/-|\$([^#]*)#..|\$.*/gs)) {
      if (whole === '-') yield {kind: 'refusal'};
      else if (payload !== undefined) yield {kind: 'packet', payload: unpacked(payload)};
      else if (whole.length < LONGEST_PACKET) this.rest = whole;
    }
  }
}
