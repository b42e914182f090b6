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

/** Like the names of macros, those of functions ignore case, and are apart from symbols. */
export class UserFunctions {
  readonly all: UserFunction[] = [];
  /** By the name in lower case, and then by scope. */
  private readonly byName = new Map<string, Map<number, UserFunction>>();

  hasName(lowerCase: string): boolean {
    return this.all.length > 0 && this.byName.has(lowerCase);
  }

  /** Undefined unless it has been defined. */
  find(name: string, scope: number): UserFunction | undefined {
    const found = this.byName.get(name.toLowerCase())?.get(scope);
    return found?.definedAt && found;
  }

  mention(name: string, scope: number): UserFunction {
    const namesakes = this.byName.get(name.toLowerCase()) ?? new Map<number, UserFunction>();
    const known = namesakes.get(scope);
    if (known) return known;
    const added = new UserFunction(this.all.length, name, scope);
    this.all.push(added);
    this.byName.set(name.toLowerCase(), namesakes.set(scope, added));
    return added;
  }
}
