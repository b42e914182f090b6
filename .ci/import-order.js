// A lint rule: imports point one way, and never form a ring. docs/architecture.md explains the rooms.
import fs from 'node:fs';
import path from 'node:path';

const LIB = path.join(path.dirname(new URL(import.meta.url).pathname), '../lib');

const CORE = ['collections', 'text', 'diagnostics', 'host', 'storage', 'language', 'values'].map(
  (name) => `core/${name}`,
);
const inAssembler = (...names) => names.map((name) => `assembler/${name}`);
const SHARED = [...CORE, 'formats'];
const RUN = [...SHARED, ...inAssembler('settings', 'run')];
const PASS_1 = inAssembler('read', 'expand', 'tokenize');
const PASS_2 = inAssembler('intermediate', 'emit', 'output', 'reports');
const ENGINES = [...SHARED, 'assembler', 'linker', 'machine'];

/** Each of these rooms may import the ones before it, and those of `base`. */
const inOrder = (rooms, base = []) =>
  Object.fromEntries(rooms.map((room, i) => [room, [...base, ...rooms.slice(0, i)]]));

/** What each room may import, besides itself. A file belongs to the room with the longest name that fits. */
const MAY_IMPORT = {
  ...inOrder(RUN),
  ...inOrder(PASS_1, RUN),
  ...inOrder(PASS_2, RUN),
  'assembler/size/late': [...RUN, 'assembler/intermediate'],
  'assembler/functions': [...RUN, ...PASS_1, 'assembler/intermediate'],
  'assembler/size': [...RUN, ...PASS_1, ...inAssembler('intermediate', 'functions')],
  flow: [...RUN, ...PASS_1, ...PASS_2],
  assembler: [...SHARED, 'flow'],
  linker: SHARED,
  machine: SHARED,
  ...inOrder(['testing', 'library', 'cli', 'editor', 'debugger', 'commands'], [...ENGINES, 'flow']),
  vscode: [...ENGINES, 'editor'],
  index: [...SHARED, 'library'],
};

const isIn = (file, room) => file.startsWith(`${room}/`) || file === `${room}.ts`;
const roomOf = (file) =>
  Object.keys(MAY_IMPORT)
    .filter((room) => isIn(file, room))
    .sort((a, b) => b.length - a.length)[0];

const targetOf = (file, specifier) => path.posix.join(path.posix.dirname(file), specifier).replace(/\.js$/, '.ts');

const known = new Map();
function importsOf(file) {
  if (!known.has(file)) {
    const text = fs.existsSync(path.join(LIB, file)) ? fs.readFileSync(path.join(LIB, file), 'utf8') : '';
    const specifiers = text.match(/(?<=from '|import\(')\.[^']*\.js(?=')/g) ?? [];
    known.set(
      file,
      specifiers.map((specifier) => targetOf(file, specifier)),
    );
  }
  return known.get(file);
}

function leadsTo(from, goal) {
  const reached = new Set([from]);
  for (const file of reached) for (const next of importsOf(file)) reached.add(next);
  return reached.has(goal);
}

export const importOrder = {
  create(context) {
    const file = path.relative(LIB, context.filename).replaceAll(path.sep, '/');
    const room = roomOf(file);
    function check({source}) {
      if (!/^\..*\.js$/.test(source?.value ?? '')) return;
      const target = targetOf(file, source.value);
      if (![room, ...(MAY_IMPORT[room] ?? [])].some((allowed) => isIn(target, allowed))) {
        context.report({node: source, message: `${room ?? file} may not import ${roomOf(target) ?? target}`});
      } else if (leadsTo(target, file)) {
        context.report({node: source, message: 'this import closes a ring'});
      }
    }
    return {ImportDeclaration: check, ExportNamedDeclaration: check, ImportExpression: check};
  },
};
