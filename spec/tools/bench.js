// Times lwasm-s beside the LWTOOLS that LWASM names, and checks that the bytes agree.
// bench.js [--quick] [--seed=N] [--batch=FILE] [PART...]; docs/performance.md has the method.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {parseArgs} from 'node:util';
import {quoted} from '../support/measure.js';
import {referenceCommand, temporaryFolder} from '../support/paths.js';
import {builds, calls, linker} from './bench/builds.js';
import {debugging} from './bench/debugger.js';
import {editor} from './bench/editor.js';
import {bombs, shapes} from './bench/growth.js';
import {macros} from './bench/macros.js';
import {processor} from './bench/processor.js';
import {huge, large, reports, small} from './bench/sources.js';
import {tests} from './bench/testing.js';

const PARTS = {
  large,
  macros,
  reports,
  small,
  builds,
  linker,
  shapes,
  bombs,
  editor,
  processor,
  tests,
  debugging,
  calls,
  huge,
};
const SLOW = ['calls', 'huge'];

const {values: options, positionals: named} = parseArgs({
  options: {quick: {type: 'boolean'}, seed: {type: 'string', default: '1'}, batch: {type: 'string'}},
  allowPositionals: true,
});
const chosen = named.length > 0 ? named : Object.keys(PARTS).filter((name) => !options.quick || !SLOW.includes(name));
if (!chosen.every((name) => name in PARTS)) {
  console.error(`The parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

const folder = temporaryFolder();
process.on('exit', () => fs.rmSync(folder, {recursive: true}));
process.on('SIGINT', () => process.exit(130));

const bench = {
  folder,
  lwasm: quoted(referenceCommand()),
  seed: Number(options.seed),
  batch: options.batch,
  rounds: (count, quickCount = Math.ceil(count / 5)) => (options.quick ? quickCount : count),
  read: (name) => fs.readFileSync(path.join(folder, name)),
  write(files) {
    for (const [name, contents] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), {recursive: true});
      fs.writeFileSync(path.join(folder, name), contents);
    }
  },
};

console.log(`${os.availableParallelism()} x ${os.cpus()[0]?.model}, ${os.type()}, Node ${process.versions.node}\n`);
for (const name of chosen) await PARTS[name](bench);
