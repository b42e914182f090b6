// A mistake about the stack, with what its notes tell of the paths. Instructions are nodes, or `NO_NODE`.

/** One way to an instruction. */
export interface Way {
  readonly depth: number;
  /** The latest branch or jump that was taken on it. */
  readonly turn: number;
  /** The latest instruction on it that changed the depth. */
  readonly mover: number;
}

export interface Mistake {
  /** A return with bytes left, or too many taken; paths that meet; a loop that does not even out. */
  readonly kind: 'left' | 'taken' | 'meeting' | 'loop';
  readonly entry: number;
  readonly node: number;
  /** The ways to `node`, the wrong one first. */
  readonly ways: readonly Way[];
  /** The return, pull or read that goes wrong. */
  readonly victim: number;
  /** By how many bytes. */
  readonly error: number;
  /** The push that is left, or the pull that takes the return address. */
  readonly culprit: number;
}
