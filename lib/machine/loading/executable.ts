export interface Segment {
  readonly address: number;
  readonly bytes: Uint8Array;
}

/** A program as a file holds it. An OS-9 module is one segment at 0, and can be put anywhere. */
export interface Executable {
  readonly kind: 'bare' | 'os9';
  readonly segments: readonly Segment[];
  /** Undefined if it is only to be loaded. */
  readonly entry: number | undefined;
}
