// The file of a static program for Linux on x86-64: headers, constants and code, and a claim on zeroed memory.

const FILE_ADDRESS = 0x400000;
export const MEMORY_ADDRESS = 0x800000;

const [FILE_HEADER_SIZE, SEGMENT_HEADER_SIZE, SEGMENTS] = [64, 56, 3];
export const CONSTANTS_ADDRESS = FILE_ADDRESS + FILE_HEADER_SIZE + SEGMENTS * SEGMENT_HEADER_SIZE;

const PAGE_SIZE = 4096;

const enum Segment {
  Loaded = 1,
  /** Without this one, an older Linux lets all memory run. */
  Stack = 0x6474e551,
}

const enum Access {
  Run = 1,
  Write = 2,
  Read = 4,
}

const word = (value: number): number[] => [value & 0xff, (value >> 8) & 0xff];
const dword = (value: number): number[] => [...word(value), ...word(value >> 16)];
const qword = (value: number): number[] => [...dword(value), ...dword(0)];

// prettier-ignore
const fileHeader = (entry: number): number[] => [
  ...Buffer.from('\x7fELF'), 2, 1, 1, 0, ...qword(0),  // 64 bits, low byte first, version 1
  ...word(2), ...word(62), ...dword(1),                // an executable, for x86-64, version 1
  ...qword(entry), ...qword(FILE_HEADER_SIZE),         // where it starts; where the segments' headers are
  ...qword(0), ...dword(0),                            // no sections, no flags
  ...[FILE_HEADER_SIZE, SEGMENT_HEADER_SIZE, SEGMENTS, 0, 0, 0].flatMap(word),
];

/** Its first `fileSize` bytes are the start of the file. */
const segmentHeader = (kind: Segment, access: number, address: number, fileSize: number, size: number): number[] => [
  ...[kind, access].flatMap(dword),
  ...[0, address, address, fileSize, size, PAGE_SIZE].flatMap(qword),
];

export function executable(constants: Uint8Array, code: Uint8Array, memorySize: number): Buffer {
  const entry = CONSTANTS_ADDRESS + constants.length;
  const fileSize = entry + code.length - FILE_ADDRESS;
  const headers = [
    ...fileHeader(entry),
    ...segmentHeader(Segment.Loaded, Access.Read | Access.Run, FILE_ADDRESS, fileSize, fileSize),
    ...segmentHeader(Segment.Loaded, Access.Read | Access.Write, MEMORY_ADDRESS, 0, memorySize),
    ...segmentHeader(Segment.Stack, Access.Read | Access.Write, 0, 0, 0),
  ];
  return Buffer.concat([Buffer.from(headers), constants, code]);
}
