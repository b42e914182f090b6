export const ADDRESS_SPACE = 0x10000;
export const RESET_VECTOR = 0xfffe;

/** The shape of an instruction's operand. */
export const enum Mode {
  /** No operand. */
  Fixed,
  Immediate,
  /** Registers, or an indexed form without an offset: the postbyte says it all. */
  Postbyte,
  /** Direct or extended. */
  Address,
  /** `[address]` */
  Indirect,
  /** `n,x`, `n,y`, `n,u` or `n,s` */
  Offset,
  /** `n,w` */
  OffsetW,
  /** `n,pc` */
  OffsetPc,
  /** `address,pcr` */
  Relative,
  Branch,
  /** A branch to `?rts`. */
  Return,
}

/** How much room an address or offset takes. */
export const enum Width {
  /** For the assembler to choose. */
  Auto,
  /** A zero offset, left out. */
  None,
  /** Five bits of the postbyte. */
  Five,
  Byte,
  Word,
}

/** In an indexed postbyte. */
export const INDIRECT_BIT = 0x10;
export const INDEX_REGISTER_SHIFT = 5;

/** How an instruction's operand is encoded. */
export const enum Form {
  Inherent,
  Immediate,
  Direct,
  Extended,
  Indexed,
  Branch,
  /** A postbyte that names registers. */
  Registers,
  /** A postbyte that names a register and two bits, then a direct address. */
  Bit,
}
