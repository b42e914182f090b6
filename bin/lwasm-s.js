#!/usr/bin/env node
'use strict';
// Start-up is most of a small job, so this is CommonJS, and it runs a bundle from V8's code cache. The other
// commands borrow this launcher, which spares the assembler a second module.
// V8 crashes on a cache that is damaged or from another Node, and notices neither. So a cache file is
//   code, stamp, bundle, code
// and is used only if its stamp and bundle are ours and both copies of the code agree. To compare is
// quicker than to load a module that could hash.
const fs = require('node:fs');
const {Script} = require('node:vm');

const DIST = `${__dirname}/../dist`;
const piece = Buffer.allocUnsafeSlow(32 << 10);
/** More than any bundle or its code needs. What is never touched costs nothing. */
const ROOM = 4 << 20;
/** As the commands ask for them, so that Node compiles one kind. */
const BIG = {bigint: true};

function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** A name for exactly this Node. Two builds of one version differ in size. */
function nodeStamp() {
  const {version, versions, platform, arch, execPath} = process;
  return [version, versions.v8, platform, arch, attempt(() => fs.statSync(execPath, BIG).size)].join('_');
}

/** For an install that is read-only. It must be this user's alone, since what it holds gets run. */
function userFolder(create) {
  const {XDG_CACHE_HOME, LOCALAPPDATA, HOME} = process.env;
  const root = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && `${HOME}/.cache`);
  if (!root || (create && HOME && process.getuid && fs.statSync(HOME).uid !== process.getuid())) return undefined;
  const folder = `${root}/lwasm-s`;
  if (create) fs.mkdirSync(folder, {recursive: true, mode: 0o700});
  const {uid, mode} = fs.statSync(folder);
  return !process.getuid || (uid === process.getuid() && !(mode & 0o022)) ? folder : undefined;
}

/** Reads in pieces, since fresh memory costs more than comparing does. */
function holds(fd, position, parts) {
  for (const part of parts) {
    for (let at = 0; at < part.length; at += piece.length) {
      const count = Math.min(piece.length, part.length - at);
      if (fs.readSync(fd, piece, 0, count, position + at) < count) return false;
      if (piece.compare(part, at, at + count, 0, count) !== 0) return false;
    }
    position += part.length;
  }
  return true;
}

/** For the same reason, the code takes the place of the bundle's bytes once those have been compared. */
function codeIn(file, stamp, bundle) {
  const fd = fs.openSync(file, 'r');
  try {
    const size = Number(fs.fstatSync(fd, BIG).size);
    const length = (size - stamp.length - bundle.length) / 2;
    if (length <= 0 || !Number.isInteger(length) || !holds(fd, length, [stamp, bundle])) return undefined;
    const code = Buffer.from(bundle.buffer, 0, length);
    return fs.readSync(fd, code, 0, length, 0) === length && holds(fd, size - length, [code]) ? code : undefined;
  } finally {
    fs.closeSync(fd);
  }
}

/** Many first runs may do this at once, so each renames a whole file into place. */
function save(file, code, seal) {
  const temporary = `${file}.${process.pid}`;
  attempt(() => {
    fs.writeFileSync(temporary, Buffer.concat([code, seal, code]), {mode: 0o644});
    fs.renameSync(temporary, file);
  });
  attempt(() => fs.unlinkSync(temporary));
}

/** A package manager that runs no scripts leaves an install from git without its dist/. */
function readBundle(filename) {
  try {
    const [fd, room] = [fs.openSync(filename, 'r'), Buffer.allocUnsafeSlow(ROOM)];
    let length = 0;
    for (let count; (count = fs.readSync(fd, room, length, ROOM - length, null)) > 0;) length += count;
    fs.closeSync(fd);
    return room.subarray(0, length);
  } catch (error) {
    if (error.code !== 'ENOENT') throw error;
    const remedy =
      'in a clone, run `npm ci`; to install, run `npm pack` there and give your package manager the tarball';
    fs.writeSync(2, `lwasm-s : ERROR : this copy has not been built\n  note: ${remedy}\n`);
    return process.exit(1);
  }
}

function open(name) {
  const filename = `${DIST}/${name}.js`;
  const stamp = nodeStamp();
  const bundle = readBundle(filename);
  const source = bundle.toString();
  const cacheIn = (folder) => folder && `${folder}/${name}_${stamp}.cache`;
  const cachedIn = (folder, bytes) => codeIn(cacheIn(folder), Buffer.from(stamp), bytes);
  const cachedData =
    attempt(() => cachedIn(DIST, bundle)) ?? attempt(() => cachedIn(userFolder(), bundle.fill(source)));
  const script = new Script(source, {filename, cachedData});
  const exports = script.runInThisContext()(require, __dirname);

  async function makeCache() {
    // Flags for V8 would make a cache that every other run rejects.
    if (!exports.rehearse || /--(?!require)/.test(process.execArgv + process.env.NODE_OPTIONS)) return;
    const folder = attempt(() => (fs.accessSync(DIST, fs.constants.W_OK), DIST)) ?? attempt(() => userFolder(true));
    if (!folder) return;
    await exports.rehearse().catch(() => undefined);
    save(cacheIn(folder), script.createCachedData(), Buffer.from(stamp + source));
  }
  return {exports, ready: cachedData ? Promise.resolve() : {then: (go) => makeCache().then(go)}};
}

const load = (name) => open(name).exports;

/** Runs a function of a bundle as this process's command. */
function launch(name, command = 'main') {
  const {exports, ready} = open(name);
  ready.then(() => exports[command](load).then((status) => process.exit(status)));
}

module.exports = {launch, load, prepare: async (name) => void (await open(name).ready)};
if (require.main === module) {
  const [, , flag = '', next = '--'] = process.argv;
  if (flag.startsWith('--batch')) launch('resident', 'assembleForThisProcess');
  else if (flag === '--exec' && next !== '--') launch('exec');
  else launch('assemble');
}
