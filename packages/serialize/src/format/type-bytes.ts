// The first bytes of MessagePack values, named as in the MessagePack specification. This list has
// only the types that are read or written without the library.

/** A fixarray with one item. */
export const ARRAY_OF_ONE = 0x91;
export const NEVER_USED = 0xc1;
export const FALSE = 0xc2;
export const TRUE = 0xc3;
export const EXT_8 = 0xc7;
export const UINT_32 = 0xce;
export const UINT_64 = 0xcf;
export const INT_64 = 0xd3;
export const FIXEXT_1 = 0xd4;
export const STR_8 = 0xd9;
export const ARRAY_16 = 0xdc;
export const MAP_16 = 0xde;
export const MAP_32 = 0xdf;
