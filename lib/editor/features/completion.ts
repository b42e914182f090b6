import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  type Position,
  type SignatureHelp,
} from 'vscode-languageserver';
import {VOCABULARY} from '../../assembler/chain.js';
import {splitArguments} from '../../assembler/expand/arguments.js';
import {splitModern} from '../../assembler/expand/modern-arguments.js';
import {functionUsages} from '../../assembler/tokenize/functions.js';
import {asFault} from '../../core/diagnostics/fault.js';
import type {Line} from '../../core/language/line.js';
import {Pragma, pragmaNames} from '../../core/language/pragmas.js';
import {refusedUnder} from '../../core/language/traits.js';
import {bytesOf, byteString, readable} from '../../core/text/text.js';
import {GLOBAL} from '../../core/values/symbol-names.js';
import type {Entity, EntityKind} from '../analysis/results.js';
import {type Context, typedLine} from './context.js';
import {summaryOfEntity} from './hover.js';

const MOST_SYMBOLS = 5000;
const TAKES_PRAGMAS = /^(?:\**pragma(?:push|pop)?|opt|ifpragma|ifopt)$/i;

const KINDS: Readonly<Partial<Record<EntityKind, CompletionItemKind>>> = {
  macro: CompletionItemKind.Function,
  struct: CompletionItemKind.Struct,
  variable: CompletionItemKind.Variable,
  constant: CompletionItemKind.Constant,
};

const itemFor = (entity: Entity): CompletionItem => ({
  label: entity.name,
  kind: KINDS[entity.kind] ?? CompletionItemKind.Reference,
  detail: summaryOfEntity(entity),
  documentation: entity.comment,
});

function opcodes(pragmas: number, entities: readonly Entity[]): CompletionItem[] {
  const builtIn = [...new Set(VOCABULARY.names())].flatMap((label): CompletionItem[] => {
    const operation = VOCABULARY.find(bytesOf(label), 0, label.length, pragmas);
    if (!operation || operation.traits & refusedUnder(pragmas)) return [];
    return [{label, kind: CompletionItemKind.Keyword, detail: operation.instruction ? 'instruction' : 'directive'}];
  });
  return [...entities.filter(({kind}) => kind === 'macro' || kind === 'struct').map(itemFor), ...builtIn];
}

/** `start` is what has been typed. It narrows the list only where that would be too long. */
function symbolsIn(
  scope: number,
  entities: readonly Entity[],
  start: string,
): {items: CompletionItem[]; isIncomplete: boolean} {
  const isSymbol = ({kind, value, linkage}: Entity): boolean =>
    kind === 'unknown' ? (value ?? linkage) !== undefined : ['label', 'constant', 'variable', 'proc'].includes(kind);
  const visible = entities.filter((entity) => isSymbol(entity) && (entity.scope === GLOBAL || entity.scope === scope));
  const isIncomplete = visible.length > MOST_SYMBOLS;
  const shown = isIncomplete
    ? visible.filter(({name}) => name.toLowerCase().startsWith(start.toLowerCase())).slice(0, MOST_SYMBOLS)
    : visible;
  const functions = functionUsages().map((usage) => ({
    label: usage.split('(')[0],
    kind: CompletionItemKind.Function,
    detail: usage,
  }));
  return {items: [...shown.map(itemFor), ...functions], isIncomplete};
}

export function completionsAt(context: Context, position: Position): CompletionList {
  const typed = typedLine(context, position);
  const entities = context.view?.entities ?? [];
  if (!typed || typed.line.nameStart === typed.line.end) return {isIncomplete: false, items: []};
  const {line, scope} = typed;
  const operand = line.operandText();
  const [start] = /[\w.@?$]*$/.exec(byteString(line.text, line.nameStart, line.end - 1)) as string[];
  const macro = macroOn(line, entities);
  let list: {items: CompletionItem[]; isIncomplete?: boolean} = {items: []};
  if (operand === '') {
    list = {items: opcodes(line.pragmas, entities)};
  } else if (TAKES_PRAGMAS.test(line.nameText())) {
    list = {items: Array.from(pragmaNames(), (label) => ({label, kind: CompletionItemKind.EnumMember}))};
  } else if (!(line.pragmas & Pragma.NewSource ? /;/ : /;|[^,\s]\s/).test(operand)) {
    list = symbolsIn(scope, entities, start);
    const named = parametersOf(macro).flatMap((parameter) => /^\w+/.exec(parameter) ?? []);
    list.items.push(...named.map((name) => ({label: `${name}=`, kind: CompletionItemKind.Property})));
  }
  // Editors do not agree that `@` and `.` belong to a word.
  const range = {start: {...position, character: position.character - start.length}, end: position};
  return {
    isIncomplete: list.isIncomplete ?? false,
    items: list.items.map((item) => ({...item, textEdit: {range, newText: item.label}})),
  };
}

const macroOn = (line: Line, entities: readonly Entity[]): Entity | undefined =>
  entities.find(({kind, name}) => kind === 'macro' && name.toLowerCase() === readable(line.nameText()).toLowerCase());

const parametersOf = (macro: Entity | undefined): string[] => (macro?.value ? macro.value.split(', ') : []);

export function signatureAt(context: Context, position: Position): SignatureHelp | null {
  const line = typedLine(context, position)?.line;
  const macro = line && line.operandStart < line.end ? macroOn(line, context.view?.entities ?? []) : undefined;
  if (!line || !macro) return null;
  const args: string[] = [];
  try {
    if (line.pragmas & Pragma.Modern) splitModern(line, args);
    else splitArguments(line, args, true);
  } catch (thrown) {
    // The cursor is inside a group, which is one more argument.
    asFault(thrown);
    args.push('');
  }
  const parameters = parametersOf(macro);
  const name = /^(\w+)=/.exec(args.at(-1) ?? '')?.[1];
  const named = parameters.findIndex((parameter) => parameter.split('=')[0] === name);
  let at = macro.name.length + 1;
  const labels = parameters.map((parameter) => ({label: [at, (at += parameter.length + 2) - 2] as [number, number]}));
  const active =
    named >= 0 ? named : Math.min(args.length - 1, parameters.at(-1) === '...' ? parameters.length - 1 : Infinity);
  const label = `${macro.name} ${parameters.join(', ')}`.trimEnd();
  return {
    signatures: [{label, documentation: macro.comment, parameters: labels}],
    activeSignature: 0,
    activeParameter: active,
  };
}
