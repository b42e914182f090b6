import type {Place} from '../../core/diagnostics/place.js';
import {chunked} from '../../formats/pieces.js';
import type {OutputFormat, Program} from '../emit/program.js';
import {outputTooLarge} from '../settings.js';

/** A program that is known to fit its format. */
export interface Product {
  readonly program: Program;
  /** The output file. Each chunk holds only until the next is asked for. */
  readonly code: () => Iterable<Uint8Array>;
}

/** No format spends more than this on a byte, even when each stands alone. */
const MOST_PER_BYTE = 32;

/** The format stage. Every error is found here, before the first byte is asked for. */
export function format(program: Program, output: OutputFormat): Product {
  const {run, sites, image} = program;
  const {maxOutput} = run.settings.limits;
  for (const {fault, site} of output.misfits?.(program) ?? []) run.reporter.report(fault, sites.load(site));
  run.reporter.requireSuccess();

  const mayBeTooLarge = image.bytes.length * MOST_PER_BYTE + image.reserved + image.highest + 0x100000 > maxOutput;
  let size = 0;
  for (const piece of mayBeTooLarge && !run.settings.scanOnly ? output.write(program) : []) {
    if ((size += piece.length) > maxOutput) run.reporter.report(outputTooLarge(maxOutput), furthestPlace(program));
  }
  return {program, code: () => chunked(output.write(program))};
}

/** The likeliest cause of a huge output is the stretch that reaches furthest. */
function furthestPlace({image, sites}: Program): Place | undefined {
  for (const {address, length, site} of image.stretches()) {
    if (address + length === image.highest) return sites.load(site);
  }
  return undefined;
}
