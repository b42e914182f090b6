import type {TraceStep} from './diagnostic.js';

export type OriginKind = 'source' | Exclude<TraceStep['kind'], 'omitted'>;

/** One reading of a file, or one expansion. It links to the line that began it. */
export class Origin {
  readonly parent: Origin | undefined;
  readonly callerFile: string;
  readonly callerLine: number;
  /** Where the calling line has its local symbols. Only pass 1 knows. */
  readonly callerScope: number;
  /** A macro or a loop: its lines have a scope of their own. */
  readonly isExpansion: boolean;
  /** What a listing shows in its file column, as a byte string. */
  listedName: string;
  /** How many `noexpand` macros enclose its lines. */
  folds: number;
  /** For a file: its first bytes are not those of a text. */
  looksBinary = false;
  /** For a macro: an argument that may be the first word of a comment. */
  doubtfulArgument = '';
  /** For a macro, while pass 1 is in it: what about the call may have caused an error on one of its lines. */
  call: {remarkOn(place: Place): string | undefined} | undefined = undefined;
  /** Where pass 1 has saved it, once something refers to it. */
  number = -1;

  constructor(
    readonly kind: OriginKind,
    readonly name: string,
    caller: (Pick<Place, 'origin' | 'file' | 'number'> & {readonly scope?: number}) | undefined,
  ) {
    this.parent = caller?.origin;
    this.callerFile = caller?.file ?? '';
    this.callerLine = caller?.number ?? 0;
    this.callerScope = caller?.scope ?? 0;
    this.isExpansion = kind === 'macro' || this.isLoop;
    this.listedName = name;
    this.folds = this.parent?.folds ?? 0;
  }

  get isLoop(): boolean {
    return this.kind === 'rept' || this.kind === 'irp' || this.kind === 'while';
  }
}

/** A line that a message can point at. */
export interface Place {
  readonly file: string;
  readonly number: number;
  readonly origin: Origin;
  readonly ordinal: number;
  readonly pragmas: number;
  readonly text: Uint8Array;
  readonly start: number;
  readonly end: number;
}

/** A copy that outlives the reuse of the line. It shares the text, which nothing overwrites. */
export function snapshot({file, number, origin, ordinal, pragmas, text, start, end}: Place): Place {
  return {file, number, origin, ordinal, pragmas, text, start, end};
}

/** A place as notes name it. Editors must not take it for the first line of a message. */
export const placeText = ({file, number}: Pick<Place, 'file' | 'number'>): string => `${file}:${number}`;
