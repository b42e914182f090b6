// Node's own conversions refuse a name that is not UTF-8, or spoil it.
import {fileURLToPath, pathToFileURL} from 'node:url';
import {fileNameOf, spellingOf} from '../core/text/file-names.js';
import {hex} from '../core/text/text.js';

/** Undefined unless it names a file. */
export function pathOfUri(uri: string): string | undefined {
  const asCharacter = (_escape: string, byte: string): string =>
    encodeURIComponent(String.fromCharCode(parseInt(byte, 16)));
  try {
    return fileNameOf(fileURLToPath(new URL(uri).href.replace(/%([89a-f][\da-f])/gi, asCharacter)));
  } catch {
    return undefined;
  }
}

export const uriOfPath = (path: string): string =>
  pathToFileURL(spellingOf(path)).href.replace(
    /%C[23]%../g,
    (escapes) => `%${hex(decodeURIComponent(escapes).charCodeAt(0), 2)}`,
  );
