// The bundle that `lwasm-s --lsp` loads.
import path from 'node:path';
import {ignore} from '../cli/common-flags.js';
import {connectionOn} from '../editor/protocol/connection.js';
import {serve} from '../editor/server.js';

export function serveEditor(): Promise<never> {
  serve(connectionOn(process.stdin, process.stdout), path.join(__dirname, '..', 'bin', 'analysis.js'));
  return new Promise(ignore);
}
