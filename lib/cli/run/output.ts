import {Fault} from '../../core/diagnostics/fault.js';
import {writeAll} from '../../core/host/descriptors.js';
import {errorCode, reasonFor} from '../../core/host/host.js';

const CHUNK = 16 << 10;

/** Standard output and error. One buffer serves both, so what a program writes keeps its order. */
export class Output {
  /** Nothing more can be written. If its reader has just seen enough, there is no `failure`. */
  isClosed = false;
  failure: Fault | undefined = undefined;
  private readonly buffer = Buffer.allocUnsafeSlow(CHUNK);
  private length = 0;
  private path: 1 | 2 = 1;

  write(byte: number, path: 1 | 2): void {
    if (path !== this.path || this.length === CHUNK) this.flush();
    this.path = path;
    this.buffer[this.length++] = byte;
  }

  flush(): void {
    const bytes = this.buffer.subarray(0, this.length);
    this.length = 0;
    try {
      if (!this.isClosed) writeAll(this.path, bytes);
    } catch (error) {
      this.isClosed = true;
      if (errorCode(error) === 'EPIPE' || errorCode(error) === 'EOF') return;
      this.failure = new Fault(
        'cannot-write',
        `cannot write standard ${['output', 'error'][this.path - 1]}: ${reasonFor(error)}`,
      );
    }
  }
}
