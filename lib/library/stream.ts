/// <reference types="node" preserve="true" />
import {Duplex} from 'node:stream';
import type {Options} from './options.js';
import {Session} from './session.js';

type Callback = (error?: Error | null) => void;

/** Stands in front of the chain's own stream, which finishes before its later stages can fail. */
class Assembler extends Duplex {
  private readonly session: Session;
  private code: Iterator<Uint8Array> | undefined = undefined;
  private isWanted = false;
  /** Of the write or the end that is under way. */
  private waiting: Callback | undefined = undefined;

  constructor(options: Options) {
    super();
    this.session = new Session(options, false, ({code}) => void (this.code = code()[Symbol.iterator]()));
    this.session.stream
      .on('diagnostic', (diagnostic) => this.emit('diagnostic', diagnostic))
      .on('error', (error) => (this.waiting ? this.answer(error) : this.destroy(error)))
      .on('end', () => {
        this.answer();
        if (this.isWanted) this._read();
      });
  }

  override _write(chunk: Buffer, _encoding: string, callback: Callback): void {
    this.waiting = callback;
    this.session.stream.write(chunk, (error) => error || this.answer());
  }

  override _final(callback: Callback): void {
    this.waiting = callback;
    this.session.stream.end();
  }

  override _read(): void {
    this.isWanted = this.code === undefined;
    try {
      const next = this.code?.next();
      if (next) this.push(next.done ? null : Buffer.from(next.value));
    } catch (thrown) {
      this.destroy(this.session.run.failureFor(thrown));
    }
  }

  override _destroy(error: Error | null, callback: Callback): void {
    this.session.stream.destroy();
    this.session.run.close();
    callback(error);
  }

  private answer(error?: Error): void {
    const {waiting} = this;
    this.waiting = undefined;
    waiting?.(error);
  }
}

/**
 * A stream that takes source bytes and, once they end, gives the output file. Each error and warning
 * is a `diagnostic` event. After an error nothing is given, and the stream fails with an `AssemblyError`.
 * Throws a `TypeError` if an option is wrong.
 */
export function createAssembler(options: Options = {}): Duplex {
  return new Assembler(options);
}
