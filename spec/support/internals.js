import {buildSync} from 'esbuild';
import {ROOT} from './paths.js';

/** The exports of some modules of lib/ that the package keeps to itself, named without their endings. */
export function importInternals(...names) {
  const contents = names.map((name) => `export * from './lib/${name}.js';`).join('\n');
  const {outputFiles} = buildSync({
    stdin: {contents, resolveDir: ROOT},
    bundle: true,
    platform: 'node',
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`);
}
