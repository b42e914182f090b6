import {Fault} from '../../core/diagnostics/fault.js';
import {ADDRESS_SPACE} from '../../core/language/addressing.js';
import {addressText} from '../../core/text/text.js';

/** The `overlap` and `address-range` warnings. Each is given once for a run of offending lines. */
export class AddressChecks {
  private readonly written = new Uint8Array(ADDRESS_SPACE);
  private wasOverlapping = false;
  private wasOutside = false;

  /** A new module has an address space of its own. */
  clear(): void {
    this.written.fill(0);
  }

  /** For a line that takes up the addresses [from, to). `isLoaded` if its bytes go to exactly those. */
  *faultsFor(from: number, to: number, isLoaded: boolean): Generator<Fault> {
    const isOutside = from < 0 || to > ADDRESS_SPACE;
    if (isOutside && !this.wasOutside) {
      yield new Fault(
        'address-range',
        `this line reaches ${addressText(from < 0 ? from : to - 1)}, past the last address, $FFFF`,
      );
    }
    this.wasOutside = isOutside;
    if (!isLoaded || from < 0) return;
    const first = this.written.subarray(from, to).indexOf(1);
    if (first >= 0 && !this.wasOverlapping) {
      yield new Fault('overlap', `this line overwrites earlier bytes, from ${addressText(from + first)}`);
    }
    this.wasOverlapping = first >= 0;
    this.written.fill(1, from, to);
  }
}
