import type {Diagnostic} from '../core/diagnostics/diagnostic.js';

export interface Label {
  readonly name: string;
  readonly address: number;
}

export type SourcePlace = Pick<Diagnostic, 'file' | 'line' | 'source' | 'trace'>;

/** What is known of a program's addresses, from a map or from its assembly. */
export interface Names {
  /** The nearest at or before the address. */
  label(address: number): Label | undefined;
  /** The line that gave the byte there. */
  place(address: number): SourcePlace | undefined;
  /** The address of each line that may be code. */
  instructions(): Iterable<number>;
}

export const NO_NAMES: Names = {label: () => undefined, place: () => undefined, instructions: () => []};

/** As `name` or `name+3`. */
export function labelText(names: Names, address: number): string | undefined {
  const label = names.label(address);
  return label && (label.address === address ? label.name : `${label.name}+${address - label.address}`);
}
