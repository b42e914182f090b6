import {SpoolReader} from '../../core/storage/spool.js';
import type {Piece} from '../../formats/format.js';
import {copied} from '../../formats/pieces.js';
import type {Program} from '../emit/program.js';

/** `--preprocess` */
export function expandedSource({transcript}: Program): Iterable<Piece> {
  return transcript ? copied(new SpoolReader(transcript), transcript.length) : [];
}
