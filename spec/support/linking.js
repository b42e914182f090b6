// Object files and archives for the linker's tests, and seeded damage to them.
import {randomLink} from './random-link.js';
import {Random} from './random.js';

export function archiveOf(members) {
  const parts = members.flatMap(([name, bytes]) => {
    const length = Buffer.alloc(4);
    length.writeUInt32BE(bytes.length);
    return [Buffer.from(`${name}\0`), length, bytes];
  });
  return Buffer.concat([Buffer.from('LWAR1V'), ...parts, Buffer.of(0)]);
}

/** `{inputs, options}` for `link`. */
export async function linkJob({assemble}, seed) {
  const {sources, libraries, script, args} = randomLink(seed);
  const files = {script: Buffer.from(script)};
  for (const [name, source] of Object.entries(sources)) {
    files[`${name}.o`] = (await assemble(source, {format: 'obj'})).code;
  }
  for (const [name, members] of Object.entries(libraries)) {
    files[`lib${name}.a`] = archiveOf(members.map((member) => [member, files[member]]));
  }
  const options = {
    files,
    format: args[0].split('=')[1],
    script: args.includes('--script=script') ? 'script' : undefined,
    libraryDirs: ['.'],
    libraries: args.filter((arg) => arg.startsWith('-l')).map((arg) => arg.slice(2)),
    map: true,
  };
  return {inputs: args.filter((arg) => !arg.startsWith('-')), options};
}

/** Damages one file of a job. Throws unless it then links, or is refused with a message. Returns whether it linked. */
export async function tryDamagedLink({link, AssemblyError}, {inputs, options}, seed) {
  const random = new Random(seed);
  const name = random.pick(Object.keys(options.files));
  let bytes = Buffer.from(options.files[name]);
  for (let left = random.between(1, 3); left > 0; left--) {
    const at = random.below(bytes.length);
    const middle = random.pick([
      [],
      [random.below(256)],
      [random.below(6)],
      [0xff, 0xff],
      [...bytes.subarray(random.below(at), at)],
    ]);
    bytes = Buffer.concat([
      bytes.subarray(0, at),
      Buffer.from(middle),
      bytes.subarray(random.chance(10) ? bytes.length : at + random.below(3)),
    ]);
  }
  try {
    await link(inputs, {...options, gcSections: random.chance(30), files: {...options.files, [name]: bytes}});
    return true;
  } catch (error) {
    if (
      error instanceof AssemblyError &&
      error.diagnostics.some(({severity, message}) => severity === 'error' && message)
    ) {
      return false;
    }
    throw error;
  }
}
