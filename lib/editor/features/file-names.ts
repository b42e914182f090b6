// Completes the operand of `include` and its like.
import fs from 'node:fs';
import path from 'node:path';
import {type CompletionItem, CompletionItemKind} from 'vscode-languageserver';
import {within} from '../../core/host/paths.js';
import {requestOf} from '../jobs-file.js';
import type {Context} from './context.js';

/** As the assembler searches: beside the file, and then in each `-I` folder. */
function foldersFor({project, key}: Context): string[] {
  const beside = path.dirname(project.documents.spellingOf(key));
  const job = project.judges().get(key)?.job;
  if (!job) return [beside];
  const {folder, configuration} = requestOf(job.args, job.folder);
  return [beside, ...configuration.includeDirs.map((name) => within(folder, name))];
}

function itemsIn(folder: string): CompletionItem[] {
  const isFolder = (entry: fs.Dirent): boolean =>
    entry.isSymbolicLink() ? fs.existsSync(`${path.join(folder, entry.name)}/`) : entry.isDirectory();
  try {
    return fs
      .readdirSync(folder, {withFileTypes: true})
      .filter(({name}) => !name.startsWith('.'))
      .map((entry) =>
        isFolder(entry)
          ? {label: `${entry.name}/`, kind: CompletionItemKind.Folder}
          : {label: entry.name, kind: CompletionItemKind.File},
      );
  } catch {
    return [];
  }
}

/** `typed` is the operand so far. `start` is the part of it that a name replaces. */
export function fileNamesAfter(typed: string, context: Context): {names?: CompletionItem[]; start?: string} {
  const {quoted, bare} = /^(?:["'](?<quoted>[^"']*)|(?<bare>[^\s"',]*))$/.exec(typed)?.groups ?? {};
  const written = quoted ?? bare;
  if (written === undefined) return {};
  const start = written.replace(/.*[/\\]/, '');
  const subfolder = written.slice(0, written.length - start.length).replaceAll('\\', '/');
  const items = foldersFor(context).flatMap((folder) => itemsIn(path.resolve(folder, subfolder)));
  const usable = items.filter(({label}) => quoted !== undefined || !/\s/.test(label));
  return {names: [...new Map(usable.map((item) => [item.label, item])).values()], start};
}
