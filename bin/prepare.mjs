// Mends `npm install --global GIT-URL`. npm passes --global on to the install that it runs in its temporary clone.
// That leaves out the tools of the build, and puts a link to the clone where the package is to go.
import {execSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const {npm_config_global: global, npm_config_location: location, npm_config_global_prefix: prefix} = process.env;
const isInClone = path.basename(process.cwd()).startsWith('git-clone');

if (isInClone && (global === 'true' || location === 'global')) {
  if (!fs.existsSync('node_modules/esbuild')) {
    execSync('npm ci --global=false --location=project --prefix=. --include=dev --ignore-scripts', {stdio: 'inherit'});
  }
  const home = path.join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/lwasm-s');
  // npm runs this script twice: in that install, which still needs its link, and then before it packs the clone.
  const isPacking = !process.env._PACOTE_NO_PREPARE_;
  if (isPacking && fs.existsSync(home) && fs.realpathSync(home) === fs.realpathSync('.')) {
    fs.unlinkSync(home);
    fs.mkdirSync(home);
  }
}
