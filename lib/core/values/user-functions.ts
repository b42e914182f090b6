import {type Place, placeText} from '../diagnostics/place.js';

/** A function of the source. It is listed from its first mention, which may be in the body of an earlier one. */
export class UserFunction {
  /** Set once its line has been read. */
  definedAt: Pick<Place, 'file' | 'number' | 'ordinal'> | undefined = undefined;
  parameters: readonly string[] = [];
  /** Its body as tokens; undefined if that has a mistake. */
  code: Int32Array | undefined = undefined;
  /** The symbols that its body names. */
  symbols: readonly number[] = [];

  constructor(
    readonly id: number,
    public name: string,
    readonly scope: number,
  ) {}

  get usage(): string {
    return `${this.name}(${this.parameters.join()})`;
  }

  /** For a note on a mistake that shows only where it is called. */
  get whereabouts(): string {
    return `in function \`${this.name}\`, defined at ${this.definedAt ? placeText(this.definedAt) : 'no line'}`;
  }
}

const keyOf = (name: string, scope: number): string => `${scope} ${name.toLowerCase()}`;

/** Like the names of macros, those of functions ignore case, and are apart from symbols. */
export class UserFunctions {
  readonly all: UserFunction[] = [];
  private readonly byKey = new Map<string, UserFunction>();

  /** Undefined unless it has been defined. */
  find(name: string, scope: number): UserFunction | undefined {
    const found = this.all.length === 0 ? undefined : this.byKey.get(keyOf(name, scope));
    return found?.definedAt && found;
  }

  mention(name: string, scope: number): UserFunction {
    let found = this.byKey.get(keyOf(name, scope));
    if (found) return found;
    this.all.push((found = new UserFunction(this.all.length, name, scope)));
    this.byKey.set(keyOf(name, scope), found);
    return found;
  }
}
