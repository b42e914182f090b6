import fs from 'node:fs';

/** Bundles contain their dependencies, so they ship with the licences of those. `results` are esbuild's. */
export function licencesOf(results) {
  const inputs = results.flatMap(({metafile}) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = [...folders].map((folder) => {
    const file = fs.readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.split('node_modules/').at(-1)}\n\n${fs.readFileSync(`${folder}/${file}`, 'utf8')}`;
  });
  return notices.join('\n\n');
}
