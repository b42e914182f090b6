import {asFault, Fault} from '../../core/diagnostics/fault.js';
import type {Place} from '../../core/diagnostics/place.js';
import type {Operator} from '../../core/values/operators.js';
import type {Resolver} from '../../core/values/resolver.js';
import type {Sum, Value} from '../../core/values/sum.js';
import type {Run} from '../run.js';
import type {Question} from '../tokenize/functions.js';
import type {Token} from '../tokenize/tape.js';
import type {Bindings} from './bindings.js';
import {Interpreter, type Suspension} from './interpreter.js';

/**
 * Goes on with an `if` or `strchar` once its number is known. The resolver asks for that in the middle of its own
 * work, so nothing here may call on it to resolve: what is not certain yet is left to it, as formulas.
 */
export class Resumer extends Interpreter {
  constructor(
    run: Run,
    resolver: Resolver,
    private readonly bindings: Bindings,
    private readonly place: () => Place,
  ) {
    super(run, resolver);
  }

  get column(): number {
    return this.bindings.column;
  }

  get ordinal(): number {
    return this.bindings.ordinal;
  }

  meaning(token: Token, symbol: number): Value {
    return this.known(this.bindings.meaning(token, symbol));
  }

  /** All its values must have lasting formulas. */
  suspend(awaited: Sum, suspension: Suspension): Value {
    return this.resolver.formulas.addChoice(awaited, (picker) => this.resume(suspension, picker));
  }

  protected combine(operator: Operator, left: Value, right: Value): Value {
    return this.resolver.combineAsWritten(operator, this.known(left), this.known(right));
  }

  protected known(value: Value): Value {
    return this.resolver.certainly(value);
  }

  protected answer({name, where}: Question): never {
    const message = `\`${name}\` works only ${where}, and not in an \`if\` whose condition is known only later`;
    throw new Fault('bad-expression', message, this.column);
  }

  private resume({code, frame}: Suspension, picker: number): Value | Fault {
    try {
      return this.evaluate(code, 0, frame, picker);
    } catch (thrown) {
      const fault = asFault(thrown);
      fault.place = this.place();
      // Any other mistake counts only if the value is needed in the end.
      if (fault.isFatal) throw fault;
      return fault;
    }
  }
}
