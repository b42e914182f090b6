import {BASIC} from './basic.js';
import {DECB} from './decb.js';
import {FLEX} from './flex.js';
import type {Format} from './format.js';
import {HEX, INTEL_HEX, S_RECORD} from './hex-records.js';
import {LWMOD} from './lwmod.js';
import {ABS, DRAGON, RAWREL} from './memory-image.js';
import {OBJECT} from './object.js';
import {OS9, RAW} from './raw.js';

/** The first is the default. */
export const FORMATS: readonly Format[] = [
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
  OS9,
  OBJECT,
  LWMOD,
];

export const findFormat = (name: string): Format | undefined =>
  FORMATS.find((format) => format.name === name.toLowerCase());
