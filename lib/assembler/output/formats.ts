import {BASIC} from '../../formats/basic.js';
import {DECB} from '../../formats/decb.js';
import {FLEX} from '../../formats/flex.js';
import {HEX, INTEL_HEX, S_RECORD} from '../../formats/hex-records.js';
import {ABS, DRAGON, RAWREL, ROM} from '../../formats/memory-image.js';
import {OS9, RAW} from '../../formats/raw.js';
import {CAS, WAV} from '../../formats/tape.js';
import type {OutputFormat} from '../emit/program.js';
import {LWMOD} from './lwmod.js';
import {OBJECT} from './object.js';

/** The first is the default. */
export const FORMATS: readonly OutputFormat[] = [
  DECB,
  RAW,
  RAWREL,
  ABS,
  DRAGON,
  FLEX,
  HEX,
  INTEL_HEX,
  S_RECORD,
  BASIC,
  {...OS9, hasDataAddress: true, allowsSystemCalls: true},
  OBJECT,
  LWMOD,
  ROM,
  CAS,
  WAV,
];

export const findFormat = (name: string): OutputFormat | undefined =>
  FORMATS.find((format) => format.name === name.toLowerCase());
