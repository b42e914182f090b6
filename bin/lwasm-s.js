#!/usr/bin/env node
'use strict';
// Start-up is most of a small job, so this is CommonJS, and it runs one bundle from V8's code cache.
// Another version of Node rejects the cache and compiles the bundle as usual.
const fs = require('node:fs');
const {Script} = require('node:vm');

const bundle = `${__dirname}/../dist/cli.js`;
const cache = `${__dirname}/../dist/cli.cache`;

function readCache() {
  try {
    return fs.readFileSync(cache);
  } catch {
    return undefined;
  }
}

function load() {
  const script = new Script(fs.readFileSync(bundle, 'utf8'), {filename: bundle, cachedData: readCache()});
  const {main} = script.runInThisContext()(require);
  return {main, saveCache: () => fs.writeFileSync(cache, script.createCachedData())};
}

if (require.main === module) {
  load()
    .main(process.argv[1], process.argv.slice(2))
    .then((status) => process.exit(status));
} else {
  module.exports = {load};
}
