// A round sees an outer name unless it defines that name itself, perhaps further down, or through a macro.
// So its lines are read ahead, with every branch of a conditional taken and nothing assembled.
import {asFault} from '../../../core/diagnostics/fault.js';
import type {Origin} from '../../../core/diagnostics/place.js';
import {Line, LineFlag} from '../../../core/language/line.js';
import {Pragma} from '../../../core/language/pragmas.js';
import {Trait} from '../../../core/language/traits.js';
import {IN_SYMBOL} from '../../../core/text/characters.js';
import {byteString} from '../../../core/text/text.js';
import {MACRO, Recording, REPEAT, WHILE} from '../bodies/recording.js';
import type {Snippet} from '../bodies/snippet.js';
import {NO_REFERENCES, type Template} from '../bodies/template.js';
import type {Typesetter} from '../bodies/typesetter.js';
import {Shape, splitFields} from '../fields.js';
import {callOn, type MacroCall} from '../macros/call.js';
import {COST_IN_WHILE, type Meter} from '../meter.js';
import type {Opcodes} from '../opcodes.js';
import {forEachLocal} from '../scopes/marks.js';
import {Items} from './items.js';
import type {Prospects} from './prospects.js';

/** Two scopes that no symbol has. */
const [ROUND, ELSEWHERE] = [-1, -2];
/** A recursion never ends when no conditional counts. */
const MOST_CALLS = 1000;

const isOfRound = ({marks}: Pick<Snippet, 'marks'>): boolean => marks?.includes(ROUND) === true;

export class Foresight {
  private position = 0;
  private depth = 0;
  /** Each macro that has been followed, with the round's names in its arguments. */
  private readonly calls = new Set<string>();

  constructor(
    private readonly prospects: Prospects,
    private readonly typesetter: Typesetter,
    private readonly opcodes: Opcodes,
    private readonly meter: Meter,
  ) {}

  /** `scope` is the round's only for its own lines. Elsewhere, only names that are passed from there count. */
  read(body: readonly Template[], args: readonly Snippet[], origin: Origin, pragmas: number, scope = ROUND): void {
    if (this.depth === MOST_CALLS) return;
    let inner: Recording | undefined;
    this.depth++;
    for (let position = 0; position < body.length && this.meter.hasRoomFor(0); position++) {
      if (scope === ROUND) this.passTo(position);
      const line = Object.assign(new Line(), {origin, pragmas, scope, file: body[position].file});
      try {
        this.typesetter.set(line, body[position], args);
        this.meter.used += line.end - line.start + 1;
        this.meter.countInWhile(COST_IN_WHILE.lookAhead);
        if (splitFields(line) === Shape.Statement) inner = inner ? this.record(line, inner) : this.follow(line);
      } catch (thrown) {
        // A line that is wrong gets its message when its turn comes.
        asFault(thrown);
      }
    }
    this.depth--;
  }

  private passTo(position: number): void {
    this.position = position;
    this.calls.clear();
  }

  /** Returns the recording, unless the line ends it. */
  private record(line: Line, inner: Recording): Recording | undefined {
    if (inner.add(line, this.opcodes.builtInOn(line))) return inner;
    inner.keepLabelOf(line);
    inner.finish(inner, line);
    return undefined;
  }

  /** Returns the recording of a block that the line opens. */
  private follow(line: Line): Recording | undefined {
    const {origin, pragmas} = line;
    const builtIn = this.opcodes.builtInOn(line);
    const macro = this.opcodes.calledBy(line, builtIn);
    const {traits = Trait.None, name = ''} = macro ? {} : (builtIn ?? {});
    if (traits & Trait.OpensMacro) return new Recording(line, MACRO, NO_REFERENCES, () => undefined);
    if (line.flags & LineFlag.Labelled) this.expect(line, line.labelStart, line.labelEnd, name === 'set');
    if (traits & Trait.Includes && line.scope === ROUND) this.prospects.addAny({position: this.position, isSet: false});
    // A macro that is not known yet may make a label of anything that it is given.
    if (!macro && !builtIn && IN_SYMBOL[line.text[line.nameStart]]) {
      forEachLocal(line.text, line.operandStart, line.end, (from, to) => this.expect(line, from, to, true));
    }
    if (macro) this.followCall(callOn(macro, line), line);
    if (!(traits & (Trait.OpensRepeat | Trait.OpensWhile))) return undefined;
    const items = name === 'irp' ? new Items(line) : undefined;
    const rounds = items ? Array.from({length: items.count}, (_, round) => items.argumentsFor(round)) : [[]];
    return new Recording(line, name === 'while' ? WHILE : REPEAT, items?.references ?? NO_REFERENCES, ({body}) => {
      const isPassed = body.some(({slots}) => slots.some(({marked}) => isOfRound(marked)));
      for (const args of rounds) {
        if (isPassed || args.some(isOfRound)) this.read(body, args, origin, pragmas, ELSEWHERE);
      }
    });
  }

  private followCall(call: MacroCall, line: Line): void {
    const {macro, args} = call;
    if (!args.some(isOfRound) || this.calls.size === MOST_CALLS) return;
    const key = JSON.stringify([
      macro.name,
      args.map((argument) => argument.toString().match(/[\w.]*[@?$][\w.@?$]*/g)),
    ]);
    if (this.calls.size === this.calls.add(key).size) return;
    const pragmas = macro.isModern ? line.pragmas | Pragma.Modern : line.pragmas & ~Pragma.Modern;
    this.read(macro.body, args, call.originAt(line), pragmas, ELSEWHERE);
  }

  /** For the name in [from, to) of a line. */
  private expect(line: Line, from: number, to: number, isSet: boolean): void {
    const label = byteString(line.text, from, to);
    const isOwn = line.scopeOf(from, to) === ROUND && /[@?$]/.test(label);
    if (isOwn) this.prospects.add(label, {position: this.position, isSet});
  }
}
