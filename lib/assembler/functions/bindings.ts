import {NO_LABEL} from '../../core/language/line.js';
import type {Resolver} from '../../core/values/resolver.js';
import type {Value} from '../../core/values/sum.js';
import type {UserFunction, UserFunctions} from '../../core/values/user-functions.js';
import {Token, tokensIn} from '../tokenize/tape.js';

/** What the names in an expression stand for, and where it is. */
export interface Bindings {
  readonly column: number;
  readonly ordinal: number;
  meaning(token: Token, symbol: number): Value;
}

const NAMING = [Token.Symbol, Token.Defined, Token.Here, Token.DataAddress];

/** In steps of the resolver, for the memory that it keeps. */
const COST = 128;

const keyOf = (token: Token, symbol: number): number => symbol * NAMING.length + NAMING.indexOf(token);

/** What the names in some code, and in the functions that it calls, stood for on its line. `set` cannot change that. */
export class Snapshot implements Bindings {
  readonly column: number;
  readonly ordinal: number;
  private readonly meanings = new Map<number, Value>();

  constructor(code: Int32Array, line: Bindings, functions: UserFunctions, resolver: Resolver) {
    ({column: this.column, ordinal: this.ordinal} = line);
    resolver.spend(COST);
    const reached = new Set<UserFunction['code']>([code]);
    for (const next of reached) {
      if (next === undefined) continue;
      resolver.spend(next.length);
      for (const [token, subject] of tokensIn(next)) {
        if (token === Token.Call) reached.add(functions.all[subject].code);
        if (!NAMING.includes(token)) continue;
        const symbol = token === Token.Symbol || token === Token.Defined ? subject : NO_LABEL;
        this.meanings.set(keyOf(token, symbol), line.meaning(token, symbol));
      }
    }
  }

  meaning(token: Token, symbol: number): Value {
    return this.meanings.get(keyOf(token, symbol)) as Value;
  }
}
