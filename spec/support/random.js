/** Seeded pseudo-random choices: the same seed gives the same sequence everywhere. */
export class Random {
  constructor(seed) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) || 1;
    for (let i = 0; i < 4; i++) this.below(2);
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit) {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * limit);
  }

  between(least, most) {
    return least + this.below(most - least + 1);
  }

  chance(percent) {
    return this.below(100) < percent;
  }

  /** One of the items, or one of the words of a string. */
  pick(items) {
    const list = typeof items === 'string' ? items.split(' ') : items;
    return list[this.below(list.length)];
  }

  /** Takes pairs of a weight and a function, and calls one of the functions. */
  weighted(choices) {
    let left = this.below(choices.reduce((sum, [weight]) => sum + weight, 0));
    return choices.find(([weight]) => (left -= weight) < 0)[1]();
  }

  times(least, most, make) {
    return Array.from({length: this.between(least, most)}, (_, i) => make(i));
  }
}
