/** About a fifth of a second's work. */
const STEPS_IN_A_RUN = 4_000_000;

/** In steps, of which looking at one candidate takes one. */
export const COST_OF_COMPARING = 10;

/** How much more a run will spend on looking for advice. */
export class Patience {
  private left = STEPS_IN_A_RUN;

  allows(steps: number): boolean {
    return (this.left -= steps) >= 0;
  }

  /** As many of the names as it will compare. */
  candidates(...lists: Iterable<string>[]): string[] {
    const candidates: string[] = [];
    for (const names of lists) {
      for (const name of names) {
        if (!this.allows(COST_OF_COMPARING / 2)) return candidates;
        candidates.push(name);
      }
    }
    return candidates;
  }
}
