import {
  debug,
  DebugAdapterExecutable,
  type DebugConfiguration,
  DebugConfigurationProviderTriggerKind,
  type Disposable,
  EvaluatableExpression,
  languages,
  type WorkspaceFolder,
} from 'vscode';
import {LANGUAGE, OPEN_FILE, READY_CONFIGURATIONS} from '../names.js';
import type {Program} from './program.js';
import type {Server} from './server.js';

export function offerDebugging(program: Program, server: Server): Disposable[] {
  /** F5 with no launch.json gives an empty configuration. One with no command line is for the open file. */
  async function completed(
    folder: WorkspaceFolder | undefined,
    given: DebugConfiguration,
  ): Promise<DebugConfiguration> {
    if (given.args) return {cwd: folder?.uri.fsPath, ...given};
    return {...OPEN_FILE, ...given, ...(await server.jobOfOpenSource()).source};
  }
  return [
    debug.registerDebugConfigurationProvider(LANGUAGE, {resolveDebugConfiguration: completed}),
    debug.registerDebugConfigurationProvider(
      LANGUAGE,
      {provideDebugConfigurations: () => READY_CONFIGURATIONS},
      DebugConfigurationProviderTriggerKind.Dynamic,
    ),
    debug.registerDebugAdapterDescriptorFactory(LANGUAGE, {
      createDebugAdapterDescriptor({workspaceFolder}) {
        const {command, args, options} = program.invocation(['--dap'], workspaceFolder?.uri.fsPath);
        return new DebugAdapterExecutable(command, args, options);
      },
    }),
    // VS Code's own rule would cut `next@` and `$FF`.
    languages.registerEvaluatableExpressionProvider(LANGUAGE, {
      provideEvaluatableExpression(document, position) {
        const range = document.getWordRangeAtPosition(position);
        return range && new EvaluatableExpression(range);
      },
    }),
  ];
}
