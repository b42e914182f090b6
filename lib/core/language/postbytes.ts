// Which registers the postbyte of an instruction names.

/** By their numbers in the postbyte of `tfr` and its like. */
export const PAIR_REGISTERS = 'd x y u s pc w v a b cc dp 0 0 e f'.split(' ');
/** By their bits in the postbyte of a push or pull. A stack's own place holds the other pointer. */
export const STACKED_REGISTERS = ['cc', 'a', 'b', 'dp', 'x', 'y', 'u', 'pc'] as const;
export const PC_BIT = 0x80;

/** By the top two bits of the postbyte of `band` and its like. */
export const BIT_REGISTERS = ['cc', 'a', 'b'] as const;
/** What `tfm` adds to its source and destination, by the low two bits of its opcode. */
// prettier-ignore
export const BLOCK_STEPS = [[1, 1], [-1, -1], [1, 0], [0, 1]] as const;
