import path from 'node:path';

/** Where something is that a tool compares with. Without it the tool ends. */
export function pathFromEnvironment(variable, what) {
  if (process.env[variable]) return path.resolve(process.env[variable]);
  console.error(`Set ${variable} to the path of ${what}.`);
  return process.exit(2);
}
