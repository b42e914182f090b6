// V8 would run a code cache that is stale, and crash on one that is damaged.
import {execFile} from 'node:child_process';
import fs from 'node:fs';
import {promisify} from 'node:util';
import test from 'ava';
import {ROOT, temporaryFolder} from '../support/paths.js';
import {commandEnvironment, hasTool} from '../support/shell.js';

// A run under Wine leaves caches of the same version beside this platform's.
const isCache = (name) =>
  name.endsWith('.cache') && name.includes(process.version) && name.includes(`_${process.platform}_${process.arch}_`);
const isNeeded = (name) => /dist$|assemble\.js$/.test(name) || (name.includes('assemble_') && isCache(name));

/** A copy of the package, with the cache that the build made. */
function install(t) {
  const folder = temporaryFolder();
  t.teardown(() => (fs.chmodSync(`${folder}/dist`, 0o755), fs.rmSync(folder, {recursive: true})));
  fs.cpSync(`${ROOT}bin`, `${folder}/bin`, {recursive: true});
  fs.cpSync(`${ROOT}dist`, `${folder}/dist`, {recursive: true, filter: isNeeded});
  const env = {...commandEnvironment(), XDG_CACHE_HOME: `${folder}/user`};
  async function version(...before) {
    const [command, ...args] = [...before, process.execPath, `${folder}/bin/lwasm-s.js`, '-V'];
    return (await promisify(execFile)(command, args, {env})).stdout;
  }
  return {folder, version, cache: `${folder}/dist/${fs.readdirSync(`${folder}/dist`).find(isCache)}`};
}

test('an edit that keeps the length of the bundle is run', async (t) => {
  const {folder, version} = install(t);
  const bundle = `${folder}/dist/assemble.js`;
  fs.writeFileSync(bundle, fs.readFileSync(bundle, 'utf8').replace('"1.0.0"', '"7.7.7"'));
  t.regex(await version(), /^lwasm-s 7\.7\.7/);
});

test('a damaged cache is replaced, also by many runs at once', async (t) => {
  const {folder, version, cache} = install(t);
  const damaged = fs.readFileSync(cache).fill(0x55, 200, 20_000);
  fs.writeFileSync(cache, damaged);
  for (const text of await Promise.all([version(), version(), version()])) t.regex(text, /^lwasm-s /);
  t.false(fs.readFileSync(cache).equals(damaged));
  t.is(fs.readdirSync(`${folder}/dist`).length, 2);
});

(process.getuid?.() !== 0 || hasTool('setpriv') ? test : test.skip)(
  'a read-only install keeps its cache with the user',
  async (t) => {
    const {folder, version, cache} = install(t);
    fs.renameSync(cache, cache.replace(process.version, 'v0.0.0'));
    fs.chmodSync(`${folder}/dist`, 0o555);
    t.regex(
      await version(...(process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override'] : [])),
      /^lwasm-s /,
    );
    t.true(fs.readdirSync(`${folder}/user/lwasm-s`).some(isCache));
  },
);

test('a copy that was never built says what to do', async (t) => {
  const {folder, version} = install(t);
  fs.rmSync(`${folder}/dist/assemble.js`);
  const {code, stderr} = await t.throwsAsync(version());
  t.is(code, 1);
  t.regex(stderr, /^lwasm-s : ERROR : this copy has not been built\n.*npm pack.*\n$/);
});
