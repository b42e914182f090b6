// A test is recorded and not assembled. lib/testing replays it once the program is finished, which it so cannot change.
import {Fault} from '../../core/diagnostics/fault.js';
import {placeText} from '../../core/diagnostics/place.js';
import {type Line, LineFlag} from '../../core/language/line.js';
import {NOTHING, type Operation} from '../../core/language/operation.js';
import {byteString} from '../../core/text/text.js';
import {SymbolFlag} from '../../core/values/symbols.js';
import {type BlockKind, Recording} from './bodies/recording.js';
import {NO_REFERENCES} from './bodies/template.js';
import type {Expander} from './expander.js';
import {FileFrame} from './frames.js';
import type {Realm} from './macros/macro.js';
import {COST} from './meter.js';
import {forEachLocal} from './scopes/marks.js';
import type {Nest} from './scopes/nests.js';

const TEST: BlockKind = {name: 'test', closer: 'endtest', ownsBlankLines: true};

/** A test's lines, with what they would have found around them. */
export class TestBlock extends Recording implements Nest {
  /** As a byte string. */
  text = '';
  private readonly path: string;
  private readonly strings: readonly (readonly [string, string])[];
  private readonly scopeAround: number;
  private readonly realm: Realm | undefined;
  /** The scope in which the lines around it would seek each local name that it has. */
  private readonly homes = new Map<string, number>();

  /** Starts to record at the `test` line. */
  constructor(
    private readonly expander: Expander,
    line: Line,
    keep?: (test: TestBlock) => void,
  ) {
    super(line, TEST, NO_REFERENCES, () => keep?.(this));
    if (keep) expander.frames.meter.used += COST.test;
    this.path = expander.frames.file.path;
    this.strings = [...expander.strings];
    this.scopeAround = expander.scopes.current;
    this.realm = expander.opcodes.macros.realmOf(line);
    this.take(line, undefined);
    line.operation = NOTHING;
    line.flags |= LineFlag.Consumed | LineFlag.Inactive;
    expander.recording = this;
  }

  override add(line: Line, operation: Operation | undefined): boolean {
    // With its `endtest` missing, a test would swallow all the code up to the next one's.
    if (operation?.name === 'test') {
      throw new Fault('unclosed-block', 'a test cannot be inside another', line.nameColumn)
        .note(`the test at ${placeText(this.opening)} has no \`endtest\``)
        .fatal();
    }
    const isLast = operation?.name === TEST.closer;
    this.take(line, isLast ? undefined : operation);
    line.flags |= LineFlag.Inactive;
    return !isLast;
  }

  /** Makes its lines, from `test` to `endtest`, the next ones. */
  replay(): void {
    const {expander, opening, body} = this;
    const {frames, scopes} = expander;
    expander.pragmas = opening.pragmas;
    for (const [name, text] of this.strings) expander.strings.set(name, text);
    expander.opcodes.macros.reenter(opening, this.realm);
    frames.startSource(new FileFrame(opening.origin, this.path, undefined, false));
    scopes.enterExpansion(true);
    expander.pushBody(opening.origin, {body, hasEndLabel: false, hasOwnPoints: false}, []);
    scopes.nests.open.set(scopes.current, this);
  }

  /** It sees the local symbols around it, unless it has a label of that name. */
  passOn(name: string, _line: Line, isLabel: boolean): number | undefined {
    if (isLabel) this.localLabels.add(name);
    if (this.localLabels.has(name)) return undefined;
    const home = this.homes.get(name) ?? this.scopeAround;
    return this.expander.oracle.flagsOf(name, home) & SymbolFlag.Defined ? home : undefined;
  }

  private take(line: Line, operation: Operation | undefined): void {
    const {text, start, end} = line;
    super.add(line, operation);
    this.text += byteString(text, start, end + 1);
    forEachLocal(text, line.nameEnd, end, (from, to) => {
      const name = byteString(text, from, to);
      this.homes.set(name, this.expander.scopes.nests.homeOf(name, this.scopeAround, line));
    });
  }
}
