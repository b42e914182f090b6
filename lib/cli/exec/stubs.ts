// The scripts that stand first on the path as `lwasm` and its like.
import {quotedWord} from '../assembler/batch.js';
import {ALREADY_SHOWN} from '../own-process.js';
import {Answer, CALL_WORDS, Event, SHOWN_STATUSES, SLOTS, type Stub} from './protocol.js';

export const OLD_NAMES: readonly Stub[] = [
  {name: 'lwasm', words: ['lwasm-s', '--as-lwasm']},
  ...['lwlink', 'lwar', 'lwobjdump'].map((name) => ({name, words: [`${name}-s`]})),
];

export const STUBS: readonly Stub[] = [...OLD_NAMES, ...OLD_NAMES.map(({words: [name]}) => ({name, words: [name]}))];

export interface Site {
  /** The private folder. */
  readonly folder: string;
  /** The package's bin/. */
  readonly commands: string;
  readonly records: boolean;
}

const isRecorded = ({words}: Stub, {records}: Site): boolean => records && words[0] === 'lwasm-s';

/** How calls are answered. */
export interface Service {
  readonly residents: number;
  /** A shell's test that its process is not in a sandbox of its own. */
  readonly isOutsideSandbox: string;
  /** The script's first argument is the slot in which a native stub has made the call, or is empty. */
  readonly isNative: boolean;
}

/**
 * It uses only what is built into the shell, unless there is something to show. The answers are opened for writing
 * too, for a moment, since to open them only for reading would wait for a resident that may have died. The braces
 * round that give the caller's descriptors 8 and 9 back.
 */
export function shellStub(stub: Stub, site: Site, {residents, isOutsideSandbox, isNative}: Service): string {
  const [command, ...flags] = stub.words;
  const folder = quotedWord(site.folder);
  const alone = `exec ${[process.execPath, `${site.commands}/${command}.js`].map(quotedWord).join(' ')} "$@"`;
  const tell = (event: string): string =>
    `echo $_lw_slot $$ ${event} 2>/dev/null 1<>${folder}/$((_lw_slot % ${residents})).requests`;
  const slots = Array.from({length: SLOTS}, (_, slot) => slot).join(' ');
  return `#!/bin/sh
_lw_claimed=${isNative ? '$1; shift' : ''}
_lw_terminals= _lw_showing=
trap '' XFSZ
set -C -- ${flags.join(' ')} "$@"
${isRecorded(stub, site) ? `printf '%s\\0' $# "$PWD" "$@" >>${folder}/calls` : ''}
[ -n "$_lw_claimed" ] || { [ -O ${folder} ] && [ -G ${folder} ] && ${isOutsideSandbox}; } || ${alone}
[ -t 0 ] && _lw_terminals=0
[ -t 1 ] && _lw_terminals=\${_lw_terminals}1
[ -t 2 ] && _lw_terminals=\${_lw_terminals}2
for _lw_slot in \${_lw_claimed:-${slots}}; do
  _lw_file=${folder}/$_lw_slot
  if [ -z "$_lw_claimed" ]; then
    true 2>/dev/null >"$_lw_file.call" || continue
    { printf '%s\\0' ${command} ${CALL_WORDS}; umask; ulimit -f; } 2>/dev/null >>"$_lw_file.call"
    ${tell(Event.Call)}
  fi
  [ -p "$_lw_file.answers" ] && {
    exec 9<>"$_lw_file.answers"
    exec 8<"$_lw_file.answers"
    exec 9>&-
    while read -r _lw_answer <&8; do
      case $_lw_answer in
      ${Answer.ShowMessages}*)
        command -p cat "$_lw_file.err" >&2 2>/dev/null || [ -e "$_lw_file.err" ] || break
        export ${ALREADY_SHOWN}="\${_lw_answer#${Answer.ShowMessages}}" ;;
      ${Answer.ShowOutput}) command -p cat "$_lw_file.out" 2>/dev/null; _lw_showing=$?; ${tell('$_lw_showing')} ;;
      ${Answer.RunAlone}) ${tell(Event.Done)}; break ;;
      *) ${tell(Event.Done)}; exit "$_lw_answer" ;;
      esac
    done
  } 8<&- 9<&-
  break
done
case $_lw_showing in ${SHOWN_STATUSES.join(' | ')}) exec >/dev/null ;; esac
${alone}
`;
}

/** Where there is no shell, each call is a process of its own. */
export function nodeStub(stub: Stub, site: Site): string {
  const [command, ...flags] = stub.words;
  const text = JSON.stringify;
  const call = `[process.argv.length - 2, process.cwd(), ...process.argv.slice(2), ''].join('\\0')`;
  return `#!${/\s/.test(process.execPath) ? '/usr/bin/env node' : process.execPath}
process.argv.splice(2, 0, ...${text(flags)});
${isRecorded(stub, site) ? `require('fs').appendFileSync(${text(`${site.folder}/calls`)}, ${call});` : ''}
process.argv[1] = ${text(`${site.commands}/${command}.js`)};
require('module').runMain();
`;
}

export const windowsStub = ({name}: Stub): string => `@"${process.execPath}" "%~dp0${name}" %*\r\n`;
