import type {Fault} from '../core/diagnostics/fault.js';

/** Why a run came back. */
export type Stop =
  /** Its cycles are used up. */
  | {readonly reason: 'paused'}
  /** A hook asked for it. */
  | {readonly reason: 'asked'}
  /** The program can do nothing until there is input. */
  | {readonly reason: 'input'}
  | {readonly reason: 'exit'; readonly status: number}
  /** `address` is that of the instruction at fault. */
  | {readonly reason: 'fault'; readonly fault: Fault; readonly address: number};
