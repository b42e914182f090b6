/** Numbers things, so that a spool or a table of integers can refer to them. */
export class Catalog<T> {
  readonly items: T[] = [];
  private readonly numbers = new Map<T, number>();
  private latest = -1;

  numberOf(item: T): number {
    // Neighbouring lines nearly always ask about the same thing.
    if (this.latest >= 0 && this.items[this.latest] === item) return this.latest;
    let number = this.numbers.get(item);
    if (number === undefined) this.numbers.set(item, (number = this.items.push(item) - 1));
    return (this.latest = number);
  }

  get(number: number): T {
    return this.items[number];
  }
}
