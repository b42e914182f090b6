import {
  type ClientCapabilities,
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  type CompletionParams,
  CompletionTriggerKind,
  Range,
} from 'vscode-languageserver';
import {VOCABULARY} from '../../assembler/chain.js';
import {functionUsages} from '../../assembler/tokenize/functions.js';
import {helpOn} from '../../core/language/help.js';
import {pragmaNames} from '../../core/language/pragmas.js';
import {refusedUnder} from '../../core/language/traits.js';
import {bytesOf} from '../../core/text/text.js';
import {GLOBAL} from '../../core/values/symbol-names.js';
import {registersAfter} from '../analysis/registers.js';
import type {Entity, EntityKind} from '../analysis/results.js';
import type {Statement} from '../analysis/statement.js';
import {knownItemKind} from '../protocol/kinds.js';
import {plainText} from '../protocol/markup.js';
import type {Context} from './context.js';
import {commentOn, macroNamed, parametersOf, summaryOf} from './entities.js';
import {fileNamesAfter} from './file-names.js';
import {CURSOR, isUpperCase, opcodeBefore, typedLine} from './lines.js';

export const FILE_NAME_TRIGGERS = ['"', '/'];

const MOST_SYMBOLS = 5000;

const KINDS: Readonly<Partial<Record<EntityKind, CompletionItemKind>>> = {
  macro: CompletionItemKind.Function,
  function: CompletionItemKind.Function,
  struct: CompletionItemKind.Struct,
  variable: CompletionItemKind.Variable,
  constant: CompletionItemKind.Constant,
};

interface Offer {
  /** The project's own names, which keep their spelling. */
  readonly names?: readonly CompletionItem[];
  /** The language's words, which take the case being typed. */
  readonly words?: readonly CompletionItem[];
  /** What an item replaces, if that is not the word before the cursor. */
  readonly start?: string;
  readonly isIncomplete?: boolean;
}

const itemFor = (entity: Entity): CompletionItem => ({
  label: entity.name,
  kind: KINDS[entity.kind] ?? CompletionItemKind.Reference,
  detail: summaryOf(entity),
  documentation: commentOn(entity),
});

const itemsFor = (labels: Iterable<string>, kind: CompletionItemKind): CompletionItem[] =>
  Array.from(labels, (label) => ({label, kind}));

function opcodes(pragmas: number, entities: readonly Entity[]): Offer {
  const words = [...new Set(VOCABULARY.names())].flatMap((label): CompletionItem[] => {
    const operation = VOCABULARY.find(bytesOf(label), 0, label.length, pragmas);
    if (!operation || operation.traits & refusedUnder(pragmas)) return [];
    const help = helpOn(operation);
    const documentation = help && plainText([{own: help.text}]);
    return [{label, kind: CompletionItemKind.Keyword, detail: help?.usage, documentation}];
  });
  return {names: entities.filter(({kind}) => kind === 'macro' || kind === 'struct').map(itemFor), words};
}

/** `start` is what has been typed. It narrows the list only where that would be too long. */
function values(scope: number, entities: readonly Entity[], start: string, macro: Entity | undefined): Offer {
  const isValue = ({kind, value, linkage}: Entity): boolean =>
    kind === 'unknown'
      ? (value ?? linkage) !== undefined
      : ['label', 'constant', 'variable', 'proc', 'function'].includes(kind);
  const visible = entities.filter((entity) => isValue(entity) && (entity.scope === GLOBAL || entity.scope === scope));
  const isIncomplete = visible.length > MOST_SYMBOLS;
  const shown = isIncomplete
    ? visible.filter(({name}) => name.toLowerCase().startsWith(start.toLowerCase())).slice(0, MOST_SYMBOLS)
    : visible;
  const named = parametersOf(macro).flatMap((parameter) => /^\w+/.exec(parameter)?.map((name) => `${name}=`) ?? []);
  return {
    names: [...shown.map(itemFor), ...itemsFor(named, CompletionItemKind.Property)],
    words: functionUsages().map((usage) => ({
      label: usage.split('(')[0],
      kind: CompletionItemKind.Function,
      detail: usage,
    })),
    isIncomplete,
  };
}

function offerFor(context: Context, statement: Statement, scope: number, start: string, isTriggered: boolean): Offer {
  const {text, opcode, operation, fields} = statement;
  const entities = context.view?.entities ?? [];
  const rest = text.slice(fields.operandFrom, -CURSOR.length);
  const macro = macroNamed(context, opcode);
  const kind = (!macro && operation && helpOn(operation)?.operand) || 'values';
  if (opcode === '') return {};
  if (fields.nameTo === text.length) return isTriggered ? {} : opcodes(fields.pragmas, entities);
  if (kind === 'file') return fileNamesAfter(rest, context);
  const isInComment = (macro && operation ? rest + CURSOR : statement.operand).length <= rest.length;
  const isInString = rest.split('"').length % 2 === 0;
  if (isTriggered || isInComment || isInString) return {};
  if (kind === 'pragmas') return {words: itemsFor(pragmaNames(), CompletionItemKind.EnumMember)};
  if (kind !== 'values') return {};
  const syntax = operation?.instruction?.syntax;
  const registers = syntax && registersAfter(rest.slice(0, rest.length - start.length), syntax, fields.pragmas);
  return registers ? {words: itemsFor(registers, CompletionItemKind.Variable)} : values(scope, entities, start, macro);
}

export function completionsAt(context: Context, params: CompletionParams, client: ClientCapabilities): CompletionList {
  const {position} = params;
  const typed = typedLine(context, position);
  if (!typed) return {isIncomplete: false, items: []};
  const {statement, scope} = typed;
  const [word] = /[\w.@?$]*$/.exec(statement.text.slice(statement.fields.nameFrom, -CURSOR.length)) as string[];
  const isTriggered = params.context?.triggerKind === CompletionTriggerKind.TriggerCharacter;
  const {
    names = [],
    words = [],
    start = word,
    isIncomplete = false,
  } = offerFor(context, statement, scope, word, isTriggered);
  const model = [word, statement.opcode].find((text) => /[a-z]/i.test(text)) ?? opcodeBefore(context, position.line);
  const cased = isUpperCase(model) ? words.map((item) => ({...item, label: item.label.toUpperCase()})) : words;
  // Editors do not agree that `@` and `.` belong to a word.
  const end = statement.text.length - CURSOR.length;
  const range = Range.create(position.line, end - start.length, position.line, end);
  const listed = client.textDocument?.completion?.completionItemKind;
  const items = [...names, ...cased].map((item) => ({
    ...item,
    kind: item.kind && knownItemKind(item.kind, listed),
    textEdit: {range, newText: item.label},
  }));
  return {isIncomplete, items};
}
