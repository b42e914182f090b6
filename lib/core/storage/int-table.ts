import {HEAP} from './arena.js';

const NO_CELLS: Int32Array = new Int32Array(0);
const FIRST_ROWS = 512;
const [LARGE, HUGE] = [1 << 20, 1 << 25];

/**
 * The room to make for this many items. An outgrown array lingers until a full collection, while room
 * that is never touched costs no memory. So growth takes few steps, and one long leap.
 */
export const roomFor = (needed: number): number => (needed < LARGE ? needed * 4 : Math.max(needed * 2, HUGE));

/** Rows of 32-bit integers in one growing array: millions of them cost the collector nothing. */
export class IntTable {
  /** Row `r`, column `c` is `cells[r * width + c]`. The array is replaced as the table grows. */
  cells = NO_CELLS;
  count = 0;

  constructor(
    readonly width: number,
    private readonly allocator = HEAP,
  ) {}

  /** Appends `rows` rows of zeros and returns the first one's number. */
  add(rows = 1): number {
    const first = this.count;
    this.count += rows;
    if (this.count * this.width > this.cells.length) this.grow();
    return first;
  }

  /** For a table of one column. */
  push(cell: number): void {
    const row = this.add();
    this.cells[row] = cell;
  }

  private grow(): void {
    const larger = this.allocator.ints(Math.max(roomFor(this.count * this.width), FIRST_ROWS * this.width));
    larger.set(this.cells);
    this.cells = larger;
  }
}
