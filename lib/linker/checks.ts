// Warnings for what lwlink links in silence.
import {Fault, quoted} from '../core/diagnostics/fault.js';
import {ADDRESS_SPACE} from '../core/language/addressing.js';
import {addressText, grouped, readable} from '../core/text/text.js';
import {DESCRIPTION} from './os9-module.js';
import {covers, dataAreaOf, holdsBytes, isCode, type LinkedProgram, totalSize} from './program.js';
import {forEachUse} from './selection.js';
import type {SymbolIndex} from './symbol-index.js';
import {linkedParts, type Part} from './units.js';

const rangeOf = ({address, size}: Part): string => `${addressText(address)} to ${addressText(address + size - 1)}`;

function importsOf(parts: readonly Part[]): Set<string> {
  const names = new Set<string>();
  for (const part of parts) forEachUse(part, (name, isImport) => isImport && names.add(name));
  return names;
}

function* duplicateExports(index: SymbolIndex, parts: readonly Part[]): Generator<Fault> {
  let imports: Set<string> | undefined;
  for (const [name, bindings] of index.exports) {
    if (bindings.length === 1) continue;
    const [first, ...others] = bindings.filter(
      ({part}) => part.isPlaced || (part.section.isConstant && part.unit.isLinked),
    );
    const second = others.find(({part, symbol}) => part.addressOf(symbol) !== first.part.addressOf(first.symbol));
    if (!second) continue;
    // A library built with `pragma export` exports every label, and those that nobody imports do no harm.
    if ((first.part.unit.archive ?? second.part.unit.archive) && !(imports ??= importsOf(parts)).has(name)) continue;
    const message = `${quoted(readable(name))} is exported twice, by ${first.part.unit.shown} and by ${second.part.unit.shown}`;
    yield new Fault('duplicate-export', message).note('each use gets the nearest, or else the first');
  }
}

/** One warning for each pair of sections, however many objects have a share in them. */
function* overlaps(parts: readonly Part[]): Generator<Fault> {
  const pairs = new Set<string>();
  let furthest: Part | undefined;
  for (const part of parts.toSorted((a, b) => a.address - b.address)) {
    const end = furthest ? furthest.address + furthest.size : -Infinity;
    const pair = `${furthest?.section.name}\0${part.section.name}`;
    if (furthest && part.address < end && !pairs.has(pair)) {
      pairs.add(pair);
      const message =
        furthest === part
          ? `the script places ${part.shown} twice`
          : `${part.shown}, ${rangeOf(part)}, overlaps ${furthest.shown}, ${rangeOf(furthest)}`;
      yield new Fault('section-overlap', message);
    }
    if (part.address + part.size > end) furthest = part;
  }
}

function* outOfRange(parts: readonly Part[]): Generator<Fault> {
  const part = parts.find(({address, size}) => address < 0 || address + size > ADDRESS_SPACE);
  if (part) {
    yield new Fault(
      'section-range',
      `${part.shown} ${part.address < 0 ? 'starts below $0000' : `reaches past $FFFF, from ${rangeOf(part)}`}`,
    );
  }
}

function* unplaced({units, addresses, settings}: LinkedProgram): Generator<Fault> {
  const names = new Set<string>();
  for (const part of linkedParts(units)) {
    const {name, isConstant} = part.section;
    const isLost = !part.isPlaced && !part.isDropped && !isConstant && (holdsBytes(part) || addresses.missed.has(part));
    if (
      !isLost ||
      names.has(name) ||
      (name === DESCRIPTION && (settings.format.hasDataArea || !addresses.missed.has(part)))
    ) {
      continue;
    }
    names.add(name);
    const outcome = holdsBytes(part) ? `its ${grouped(part.size)} bytes are left out` : 'its symbols count from 0';
    yield new Fault('unplaced-section', `the script never places ${part.shown}, so ${outcome}`);
  }
}

function* rawLayout(program: LinkedProgram): Generator<Fault> {
  const {parts, settings, script} = program;
  const written = (
    settings.format.name === 'raw' ? parts.filter(holdsBytes) : parts.slice(0, parts.findLastIndex(holdsBytes) + 1)
  ).filter(({size}) => size > 0);
  const next = written.findIndex((part, i) => i > 0 && part.address > written[i - 1].address + written[i - 1].size);
  if (next > 0) {
    const message = `raw output closes the gap between ${written[next - 1].shown}, ${rangeOf(written[next - 1])}, and ${written[next].shown}, ${rangeOf(written[next])}`;
    yield new Fault('section-gap', message).note('--format=abs and --format=rom fill gaps');
  }
  if (script.fileSize > 0 && totalSize(written) > script.fileSize) {
    yield new Fault(
      'section-range',
      `the output has ${grouped(totalSize(written))} bytes, more than the ${grouped(script.fileSize)} of the script's \`pad\``,
    );
  }
}

/** With no entry, a tape starts at its first byte, and a file with no code is only data. */
function* entryOutside({parts, entry, settings}: LinkedProgram): Generator<Fault> {
  const stored = parts.filter(holdsBytes);
  const isRun = settings.format.isTape ? entry !== 0 : settings.isForDisk;
  const code = stored.find(isCode) ?? (settings.entry === undefined ? undefined : stored.at(0));
  if (!isRun || !code || stored.some((part) => covers(part, entry))) return;
  const message = `the entry, ${addressText(entry)}, lies outside the program; ${code.shown} is at ${rangeOf(code)}`;
  yield new Fault('entry-outside', message).note('--entry, or `entry` in a script, says where EXEC starts');
}

export function* doubtsAbout(program: LinkedProgram, index: SymbolIndex): Generator<Fault> {
  const {format} = program.settings;
  const parts = program.parts.filter(({size, section}) => size > 0 && !section.isConstant);
  for (const {archive, isLinked, name} of program.units) {
    // CMOC knows this warning by its last words.
    if (!archive && !isLinked) {
      yield new Fault('unused-file', `the library -l${readable(name)} does not resolve any symbols`);
    }
  }
  yield* duplicateExports(index, parts);
  const dataArea = dataAreaOf(program);
  for (const isData of [false, true]) yield* overlaps(parts.filter((part) => dataArea.has(part) === isData));
  yield* entryOutside(program);
  yield* outOfRange(parts);
  yield* unplaced(program);
  if (format.isRaw) yield* rawLayout(program);
}
