// From a launch or attach request to a program on a target.
import {isPersonal, STANDARD} from '../cli/caller.js';
import {Terminal} from '../cli/terminal.js';
import {MachineJob} from '../cli/testing/machine-job.js';
import type {Diagnostic} from '../core/diagnostics/diagnostic.js';
import {Fault, quoted} from '../core/diagnostics/fault.js';
import {diagnosticOf, Failure} from '../core/diagnostics/reporter.js';
import {statIfPresent} from '../core/host/paths.js';
import {startBuiltIn} from './built-in/start.js';
import type {Debuggee} from './debuggee.js';
import {startOnStub} from './gdb/start.js';
import type {Order} from './order.js';
import type {Output} from './output.js';
import {Statements} from './statements.js';

function requireSource({caller: {folder}, request: {files}}: MachineJob): void {
  if (!statIfPresent(folder)?.isDirectory()) throw new Fault('bad-usage', `${quoted(folder)} is no folder`);
  if (files.some((file) => file === STANDARD || isPersonal(file))) {
    throw new Fault('bad-usage', '`args` must name the source file: a debugger cannot show standard input');
  }
}

/** Every message goes to the output. If the launch fails, the first error is thrown too, as a `Fault`. */
export async function launch(order: Order, output: Output, lost: (fault: Fault) => void): Promise<Debuggee> {
  let latestText = '';
  let firstError: string | undefined;
  const complain = (bytes: Uint8Array): void => output.text('stderr', (latestText = Buffer.from(bytes).toString()));
  const caller = {folder: order.folder, environment: process.env, isTerminal: () => false, columns: () => 0, complain};
  const terminal = new Terminal(caller, 'lwasm-s');
  let job: MachineJob | undefined;
  function report(diagnostic: Diagnostic): void {
    terminal.show(diagnostic, job?.caller.folder);
    if (diagnostic.severity === 'error') firstError ??= latestText.split('\n')[0];
  }
  try {
    requireSource((job = new MachineJob(['--run', ...order.args], terminal)));
    const build = job.build(report);
    const {program} = build.product;
    const warn = (fault: Fault): void => {
      if (program.run.settings.warnings.has('memory-differs')) report(diagnosticOf(fault, fault.place));
    };
    const started =
      order.gdb === undefined
        ? startBuiltIn(order, job, build, output)
        : await startOnStub({address: order.gdb, attaches: order.attaches, output, warn, lost}, build);
    const close = (): Promise<void> => started.target.close().finally(() => job?.close());
    return {...started, program, statements: new Statements(started.atlas, job.caller.folder), report, close};
  } catch (thrown) {
    job?.close();
    if (thrown instanceof Fault) report(diagnosticOf(thrown));
    throw thrown instanceof Failure ? new Fault('bad-usage', firstError ?? 'the source has errors') : thrown;
  }
}
