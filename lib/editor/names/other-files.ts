// Where a symbol is named outside the assembler's sources.
import {Range} from 'vscode-languageserver';
import {escaped} from '../analysis/statement.js';
import {LINE_END, textIn} from '../encoding.js';
import {bytesOnDisk, keyOfFile} from '../files.js';
import type {Spot} from '../job-view.js';
import {isBuildFile} from '../workspace/build-files.js';
import type {Landscape} from '../workspace/landscape.js';

const LARGEST = 1 << 20;
const IN_C = /\.[ch]$/i;

/** The keys of the build files that define it with `-D`. */
export const definersOf = ({defines}: Landscape, name: string, ignoresCase: boolean): string[] =>
  defines
    .filter((define) => define.name === name || (ignoresCase && define.name.toLowerCase() === name.toLowerCase()))
    .map(({file}) => keyOfFile(file));

/** For an exported symbol: the `entry` lines of link scripts, and the keys of the other files that may use it. */
export function linkersOf({workspace, documents}: Landscape, name: string): {entries: Spot[]; others: string[]} {
  const word = `${escaped(name)}(?![\\w.@?$])`;
  const entry = new RegExp(`^\\s*entry\\s+(?=${word})`);
  const flag = new RegExp(`(?:--entry[= ]|\\s-e ?|\\bentry )${word}`);
  // A compiler puts an underscore before its names, but not before those of inline assembly.
  const inC = new RegExp(`\\b(?:${word}|${escaped(name.replace(/^_/, ''))}\\b)`);
  const [entries, others]: [Spot[], string[]] = [[], []];
  for (const {key, path} of workspace.files) {
    const text = documents.open.get(key)?.getText() ?? textIn(bytesOnDisk(key, LARGEST));
    if (!text.includes(name.replace(/^_/, ''))) continue;
    if (IN_C.test(path) || isBuildFile(path)) {
      if ((IN_C.test(path) ? inC : flag).test(text)) others.push(key);
      continue;
    }
    text.split(LINE_END).forEach((content, line) => {
      const from = entry.exec(content)?.[0].length;
      const isWhole = from !== undefined && /^\s*(?:[#;]|$)/.test(content.slice(from + name.length));
      if (isWhole) entries.push({key, range: Range.create(line, from, line, from + name.length)});
    });
  }
  return {entries, others};
}
