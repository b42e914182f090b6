// `stack(label)`. It needs no lines, since a source may ask for it after all of them have gone by.
import type {CodeAddress, FinishedCode} from '../assembler/emit/finished-code.js';
import {inSection} from '../assembler/intermediate/linkage.js';
import {countWhile} from '../core/collections/search.js';
import {Fault, quoted} from '../core/diagnostics/fault.js';
import {placeText} from '../core/diagnostics/place.js';
import {addressText, readable} from '../core/text/text.js';
import {SymbolFlag} from '../core/values/symbols.js';
import type {Addresses} from './code/addresses.js';
import {type Code, NO_NODE} from './code/code.js';
import type {Lines} from './source/lines.js';
import {Routines} from './stack/routines.js';
import type {Obstacle} from './stack/summary.js';

const REASONS: Readonly<Record<Obstacle['kind'], string>> = {
  recursion: 'is recursive',
  call: 'goes to code that is not known here',
  jump: 'goes to code that is not known here',
  trap: 'goes to a handler that is not known here',
  pointer: 'gives S a value that cannot be followed',
  loop: 'closes a loop that pushes more than it pulls',
  data: 'is not followed by an instruction',
  return: 'does not find its return address',
  paths: 'is reached in too many ways to follow',
};

export class StackUse {
  private routines: Routines | undefined = undefined;

  constructor(
    private readonly program: FinishedCode,
    private readonly code: Code,
    private readonly addresses: Addresses,
    private readonly lines: Lines | undefined,
  ) {}

  at(address: CodeAddress): number | Fault {
    const entry = this.nodeAt(address);
    if (entry === NO_NODE) {
      return new Fault(
        'unknown-stack',
        `\`stack\` needs the address of an instruction, and none starts at ${addressText(address.offset)}`,
      );
    }
    const {peak, obstacle} = (this.routines ??= new Routines(this.code)).walk(entry);
    if (!obstacle) return peak;
    const {node, kind} = obstacle;
    const [routine, place] = [this.describe(entry), this.describe(node)];
    const message = `the stack that ${routine.name} needs cannot be known: the ${quoted(this.code.nameOf(node))} at ${place.name} ${REASONS[kind]}`;
    return new Fault('unknown-stack', message).note(
      this.lines ? `that is at ${this.lines.placeTextAt(this.code.offsets[node])}` : place.note,
    );
  }

  /** A label comes just before its instruction's run, or in it. */
  private nodeAt({section, offset, stretch}: CodeAddress): number {
    const {passages} = this.code;
    const run = passages.at(countWhile(passages, (passage) => passage.run.stretch < stretch))?.run;
    const isInRun = run?.section === section && offset >= run.address && offset < run.address + run.length;
    return isInRun ? this.code.nodeAt(run.offset + offset - run.address) : this.addresses.onlyNodeAt(section, offset);
  }

  /** By the nearest label at or before it. */
  private describe(node: number): {name: string; note?: string} {
    const {run, resolver} = this.program;
    const {symbols} = run;
    let [nearest, label] = [NO_NODE, 0];
    resolver.spend(symbols.names.count);
    for (const symbol of symbols.defined((each) => !(symbols.flagsOf(each) & SymbolFlag.Variable))) {
      const address = inSection(resolver.resolve(symbols.valueOf(symbol) ?? 0));
      const labelled = address ? this.nodeAt({...address, stretch: symbols.stretchOf(symbol)}) : NO_NODE;
      if (labelled > nearest && labelled <= node) [nearest, label] = [labelled, symbol];
    }
    const address = this.code.addressOf(node);
    if (nearest === NO_NODE || this.code.passageOf(nearest).bank !== this.code.passageOf(node).bank) {
      return {name: addressText(address)};
    }
    const [name, distance] = [readable(symbols.names.nameOf(label)), address - this.code.addressOf(nearest)];
    return {
      name: quoted(distance === 0 ? name : `${name}+${distance}`),
      note: `${quoted(name)} is at ${placeText(symbols.placeOf(label))}`,
    };
  }
}
