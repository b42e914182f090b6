import type {DebugProtocol as Dap} from '@vscode/debugprotocol';
import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {referenceTo} from '../client.js';
import type {Debugging} from '../debugging.js';
import type {Session} from '../session.js';
import type {Item} from '../views/items.js';
import type {Requests} from './handler.js';

const END_OF_INPUT = '^D';

async function childrenOf(reference: number, {parents}: Debugging): Promise<Item[]> {
  return (await parents.get(reference)?.children?.()) ?? [];
}

export async function childNamed(name: string, reference: number, debugging: Debugging): Promise<Item> {
  const children = await childrenOf(reference, debugging);
  const child =
    children.find((item) => item.name === name) ?? children.find((item) => item.name === name.toUpperCase());
  if (!child) throw new Fault('bad-usage', `there is no variable ${quoted(name)}`);
  return child;
}

async function variableFor(item: Item, {parents}: Debugging): Promise<Dap.Variable> {
  const {text, address} = await item.show();
  return {
    name: item.name,
    value: text,
    evaluateName: item.expression,
    variablesReference: item.children ? parents.create(item) : 0,
    indexedVariables: item.count,
    memoryReference: address === undefined ? undefined : referenceTo(address),
    presentationHint: item.assign ? undefined : {attributes: ['readOnly']},
  };
}

/** A client does not expect one change to make others, as A does to D. */
export async function edit(session: Session, change: () => Promise<void>): Promise<void> {
  const debugging = session.present();
  const hasMoved = await debugging.edit(change);
  if (debugging.execution.isRunning) return;
  if (session.client.abilities.supportsInvalidatedEvent) {
    session.sequels.push(() => session.tell('invalidated', {areas: [hasMoved ? 'all' : 'variables']}));
  }
}

async function assign(item: Item, text: string, session: Session, frameId?: number): Promise<Dap.Variable> {
  const debugging = session.present();
  if (!item.assign) throw new Fault('bad-usage', `${quoted(item.name)} cannot be changed`);
  // A client offers the old text for editing, with its value in both bases.
  const expression = text.replace(/^(?:\$[\dA-F]+: )?(\$[\dA-F]+) \(\d+\).*/i, '$1');
  const value = await debugging.expressions.evaluate(expression, await debugging.scopeOf(frameId));
  await edit(session, async () => item.assign?.(value));
  return variableFor(item, debugging);
}

function type(line: string, {debuggee: {target}}: Debugging): Dap.EvaluateResponse['body'] {
  if (!target.type) throw new Fault('bad-usage', "type in the emulator's own window");
  target.type(line === END_OF_INPUT ? undefined : `${line}\n`);
  return {result: '', variablesReference: 0};
}

export const VARIABLE_REQUESTS: Requests = {
  scopes(_, session): Dap.ScopesResponse['body'] {
    const {scopes, parents} = session.present();
    return {
      scopes: scopes.all().map((scope) => ({
        name: scope.name,
        presentationHint: scope.isRegisters ? 'registers' : undefined,
        variablesReference: parents.create(scope),
        expensive: scope.isExpensive === true,
      })),
    };
  },

  variables: ({variablesReference, filter, start = 0, count}: Dap.VariablesArguments, session) =>
    session.inspect(async (debugging): Promise<Dap.VariablesResponse['body']> => {
      const isIndexed = debugging.parents.get(variablesReference)?.count !== undefined;
      const children =
        filter === (isIndexed ? 'named' : 'indexed') ? [] : await childrenOf(variablesReference, debugging);
      const variables: Dap.Variable[] = [];
      for (const item of children.slice(start, count ? start + count : undefined)) {
        variables.push(await variableFor(item, debugging));
      }
      return {variables};
    }),

  setVariable: ({variablesReference, name, value}: Dap.SetVariableArguments, session) =>
    session.inspect(async (debugging) => assign(await childNamed(name, variablesReference, debugging), value, session)),

  setExpression: ({expression, value, frameId}: Dap.SetExpressionArguments, session) =>
    session.inspect(async (debugging) => {
      const item = await debugging.scopes.itemFor(expression, await debugging.scopeOf(frameId));
      return assign(item, value, session, frameId);
    }),

  evaluate({expression, frameId, context}: Dap.EvaluateArguments, session) {
    if (context === 'repl' && expression.startsWith('>')) return type(expression.slice(1), session.present());
    return session.inspect(async (debugging): Promise<Dap.EvaluateResponse['body']> => {
      const item = await debugging.scopes.itemFor(expression, await debugging.scopeOf(frameId));
      const {value, variablesReference, indexedVariables, memoryReference, presentationHint} = await variableFor(
        item,
        debugging,
      );
      return {result: value, variablesReference, indexedVariables, memoryReference, presentationHint};
    });
  },
};
