import {ADDRESS_SPACE} from '../../core/language/addressing.js';
import {addressText, hexBytes} from '../../core/text/text.js';
import type {Connection} from './connection.js';

const PACKET_OVERHEAD = 16;

/** A stub's memory, in pieces that fit its packets. Addresses wrap around. */
export class StubMemory {
  private readonly piece: number;

  constructor(
    private readonly connection: Connection,
    packetSize: number,
  ) {
    this.piece = Math.min(Math.max((packetSize - PACKET_OVERHEAD) >> 1, 1), 0x1000);
  }

  async read(address: number, count: number): Promise<Buffer> {
    const bytes = Buffer.alloc(count);
    for (let done = 0; done < count;) {
      const [at, length] = this.pieceAt(address + done, count - done);
      const answer = await this.connection.ask(`m${at.toString(16)},${length.toString(16)}`);
      if (!/^(?:[\da-f]{2})+$/i.test(answer)) throw this.connection.refusal(`read ${addressText(at)}`, answer);
      done += bytes.write(answer, done, 'hex');
    }
    return bytes;
  }

  async write(address: number, bytes: Uint8Array): Promise<void> {
    for (let done = 0; done < bytes.length;) {
      const [at, length] = this.pieceAt(address + done, bytes.length - done);
      const digits = hexBytes(bytes.subarray(done, (done += length))).toLowerCase();
      const answer = await this.connection.ask(`M${at.toString(16)},${length.toString(16)}:${digits}`);
      this.connection.requireOk(answer, `write to ${addressText(at)}`);
    }
  }

  async holds(address: number, bytes: Uint8Array): Promise<boolean> {
    return (await this.read(address, bytes.length)).equals(bytes);
  }

  private pieceAt(address: number, count: number): [at: number, length: number] {
    const at = address % ADDRESS_SPACE;
    return [at, Math.min(count, this.piece, ADDRESS_SPACE - at)];
  }
}
