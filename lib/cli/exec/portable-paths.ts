// A recorded build must still work when its project is moved or cloned.
import path from 'node:path';
import {realPath, statIfPresent, within} from '../../core/host/paths.js';

/** A word that ends in a full path, alone or as the value of a flag. */
const WITH_FULL_PATH = /^(-[A-Za-z]|--[\w-]+=|)((?:[A-Za-z]:)?[\\/].*)$/s;
const TAKES_FOLDER = /^(?:-C|--directory=?)$/;
const MARKS_OF_A_CHECKOUT = ['.git', '.hg', '.svn'];

const isWithin = (folder: string, file: string): boolean =>
  `${file}${path.sep}`.startsWith(path.join(folder, path.sep));

const stepsOf = (relative: string): string[] => relative.split(path.sep).filter(Boolean);

export const realOrSame = (name: string): string => (statIfPresent(name) ? realPath(name) : name);

/** The top of the checkout that a build starts in; else its folder or that of its batch file, if that is above. */
export function projectRootOf(start: string, home: string): string {
  for (let folder = start; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (MARKS_OF_A_CHECKOUT.some((mark) => statIfPresent(within(folder, mark)))) return folder;
  }
  return isWithin(home, start) ? home : start;
}

/** Links are followed only until the path is under the root: those inside it are the project's own. */
function relativePath(name: string, from: string, root: string): string {
  const parts = name.split(path.sep === '/' ? '/' : /[\\/]/);
  for (let count = 1; count <= parts.length && isWithin(root, from); count++) {
    const head = realOrSame(`${parts.slice(0, count).join('/')}/`);
    if (!isWithin(root, head)) continue;
    const [here, there] = [path.relative(root, from), path.relative(root, head)].map(stepsOf);
    there.push(...parts.slice(count).filter(Boolean));
    const shared = [...here, undefined].findIndex((step, i) => step === undefined || step !== there[i]);
    const steps = [...here.slice(shared).map(() => '..'), ...there.slice(shared)];
    return [...(steps[0]?.startsWith('-') === false ? [] : ['.']), ...steps].join('/');
  }
  return name;
}

/** The arguments of a call made in `folder`, which runs in `runsIn`. All three folders are real. */
export const withRelativePaths = (args: readonly string[], folder: string, runsIn: string, root: string): string[] =>
  args.map((arg, i) => {
    const [, flag, name = ''] = WITH_FULL_PATH.exec(arg) ?? [];
    if (!path.isAbsolute(name)) return arg;
    return flag + relativePath(name, TAKES_FOLDER.test(flag || args[i - 1]) ? folder : runsIn, root);
  });
