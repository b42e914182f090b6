/** Rows of 32-bit integers in one growing array: millions of them cost the collector nothing. */
export class IntTable {
  /** Row `r`, column `c` is `cells[r * width + c]`. The array is replaced as the table grows. */
  cells: Int32Array;
  count = 0;

  constructor(readonly width: number) {
    this.cells = new Int32Array(width * 64);
  }

  /** Appends `rows` rows of zeros and returns the first one's number. */
  add(rows = 1): number {
    const first = this.count;
    this.count += rows;
    if (this.count * this.width > this.cells.length) {
      const larger = new Int32Array(this.count * this.width * 2);
      larger.set(this.cells);
      this.cells = larger;
    }
    return first;
  }
}
