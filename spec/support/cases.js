// Reads and runs the files in spec/cases. spec/README.md gives their format.
import fs from 'node:fs';
import path from 'node:path';
import {link} from './link.js';
import {ROOT} from './paths.js';

const CASES = path.join(ROOT, 'spec/cases');
const LINE_ENDS = {crlf: '\r\n', cr: '\r', lfcr: '\n\r'};

export function allCases() {
  const names = fs
    .readdirSync(CASES, {recursive: true})
    .filter((name) => name.endsWith('.asm'))
    .sort();
  return names.map((name) => ({
    name: name.slice(0, -4),
    ...parseCase(fs.readFileSync(path.join(CASES, name), 'utf8')),
  }));
}

export function parseCase(text) {
  const [source, ...parts] = text.split(/^;;; /m);
  const settings = {flags: '--raw', status: '0', saved: ''};
  const sources = {'main.asm': source};
  const outputs = {};
  const patterns = [];
  for (const part of parts) {
    const [, key, separator, value, body] = /^(\w+)(:?) (.*)\n([^]*)$/.exec(part);
    if (key === 'stderr') {
      patterns.push(new RegExp(value, 'im'));
    } else if (separator) {
      settings[key] = value;
    } else if (key === 'file') {
      sources[value] = body;
    } else {
      outputs[value] = {
        form: key,
        expected: key === 'bytes' ? body.replace(/\s/g, '') : bytesOf(body).toString('latin1'),
      };
    }
  }
  return {
    command: settings.run ?? `lwasm-s ${settings.flags} -o out.bin main.asm`,
    needs: settings.needs,
    status: Number(settings.status),
    messages: settings.messages && Number(settings.messages),
    files: Object.fromEntries(
      Object.entries(sources).map(([name, body]) => [name, saved(body, settings.saved.split(' '))]),
    ),
    outputs,
    patterns,
  };
}

function bytesOf(text) {
  const pieces = text.replaceAll('{{noeol}}\n', '').split(/\{\{([0-9a-f]+)\}\}/);
  return Buffer.concat(pieces.map((piece, i) => Buffer.from(piece, i % 2 === 1 ? 'hex' : 'utf8')));
}

function saved(text, ways) {
  const lineEnd = ways.map((way) => LINE_ENDS[way]).find(Boolean) ?? '\n';
  const bytes = Buffer.from(bytesOf(text).toString('latin1').replaceAll('\n', lineEnd), 'latin1');
  if (!ways.some((way) => way.startsWith('utf16'))) return bytes;
  const wide = Buffer.from(`\ufeff${bytes}`, 'utf16le');
  return ways.includes('utf16be') ? wide.swap16() : wide;
}

/** An output in the form that a case gives it in. */
export const inForm = (form, bytes) =>
  form === 'linked' ? link(bytes) : bytes.toString(form === 'bytes' ? 'hex' : 'latin1');
