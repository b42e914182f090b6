// The bundle that `lwasm-s --lsp` loads.
import path from 'node:path';
import {createConnection} from 'vscode-languageserver/node';
import {ignore} from '../cli/common-flags.js';
import {serve} from '../editor/server.js';

export function serveEditor(): Promise<never> {
  serve(createConnection(process.stdin, process.stdout), path.join(__dirname, '..', 'bin', 'analysis.js'));
  return new Promise(ignore);
}
