export const END_OF_INPUT = -1;
export const NO_INPUT_YET = -2;

/** A program's standard input, output and error. It is all that the program can reach of the host. */
export interface Console {
  write(byte: number, path: 1 | 2): void;
  /** A byte, `END_OF_INPUT` or `NO_INPUT_YET`. It must not wait. */
  read(): number;
}

export const CR = 0x0d;
const LF = 0x0a;

/** The program's lines end in CR, and the host's in LF. CR LF, from either side, is one line end. */
function translated(host: Console): Console {
  const lastWritten = [0, 0, 0];
  let lastRead = 0;
  function read(): number {
    const [before, byte] = [lastRead, host.read()];
    if (byte < 0) return byte;
    lastRead = byte;
    return byte !== LF ? byte : before === CR ? read() : CR;
  }
  function write(byte: number, path: 1 | 2): void {
    if (byte !== LF || lastWritten[path] !== CR) host.write(byte === CR ? LF : byte, path);
    lastWritten[path] = byte;
  }
  return {read, write};
}

/** usim changes only the CRs that a program writes. */
const translatedAsByUsim = (host: Console): Console => ({
  read: () => host.read(),
  write: (byte, path) => host.write(byte === CR ? LF : byte, path),
});

export const consoleFor = (host: Console, {binary, usim}: {binary?: boolean; usim?: boolean}): Console =>
  binary ? host : usim ? translatedAsByUsim(host) : translated(host);
