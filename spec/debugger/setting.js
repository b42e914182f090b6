import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {DebugClient} from '../support/debug-client.js';
import {GdbStub} from '../support/gdb-stub.js';
import {temporaryFolder} from '../support/paths.js';

/** A client in a folder that holds these files, or this one source as main.asm. */
export function clientWith(t, files, kind = 'inProcess') {
  const folder = temporaryFolder();
  for (const [name, text] of Object.entries(typeof files === 'string' ? {'main.asm': files} : files)) {
    fs.writeFileSync(path.join(folder, name), text);
  }
  const client = DebugClient[kind](folder);
  t.teardown(async () => {
    client.input.end();
    await client.finished;
    fs.rmSync(folder, {recursive: true});
  });
  return client;
}

export async function stubFor(t, options) {
  const stub = await GdbStub.start(options);
  t.teardown(() => stub.close());
  return stub;
}

/** The same test for each target. `start` takes what the client's does. */
export function onBothTargets(title, files, body) {
  for (const target of ['built in', 'on a stub']) {
    test(`${title} (${target})`, async (t) => {
      const stub = target === 'built in' ? undefined : await stubFor(t, {cpu: '6309'});
      const client = clientWith(t, files);
      await body(t, client, (fields, configure) => client.start({...fields, gdb: stub?.port}, configure), stub);
    });
  }
}
