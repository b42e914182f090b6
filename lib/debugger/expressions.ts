// The expressions of `expect`, on a target whose memory may take a while to read.
import {type LiveExpression, liveExpression} from '../assembler/functions/live.js';
import {REGISTERS} from '../machine/registers.js';
import {liveOn} from '../testing/machine-view.js';
import type {Debuggee} from './debuggee.js';
import type {Target} from './target.js';

export const registersOn = ({is6309}: Target): typeof REGISTERS =>
  REGISTERS.filter(({only6309}) => is6309 || !only6309);

export class Expressions {
  constructor(private readonly debuggee: Debuggee) {}

  /** Throws a `Fault` for a text that is no expression. */
  parse(text: string, scope = 0): LiveExpression {
    return liveExpression(this.debuggee.program, text.trim(), scope);
  }

  /** It is worked out again for each byte that it turns out to need. */
  async valueOf(expression: LiveExpression): Promise<number> {
    const {target, atlas} = this.debuggee;
    const registers = await target.registers();
    const bytes = new Map<number, number>();
    let lacking: number | undefined;
    const live = liveOn(
      {
        register: (name) => (registersOn(target).some((known) => known.name === name) ? registers[name] : undefined),
        byte: (address) => bytes.get(address) ?? ((lacking ??= address), 0),
        cycles: () => target.cycles?.(),
      },
      atlas,
    );
    for (; ; lacking = undefined) {
      try {
        const value = expression.valueIn({
          ...live,
          named: (name) => live.named(name) ?? live.named(`cpu.${name}`),
        });
        if (lacking === undefined) return value;
      } catch (fault) {
        if (lacking === undefined) throw fault;
      }
      bytes.set(lacking, (await target.read(lacking, 1))[0]);
    }
  }

  async evaluate(text: string, scope?: number): Promise<number> {
    return this.valueOf(this.parse(text, scope));
  }
}
