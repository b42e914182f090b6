import {ADDRESS_SPACE} from '../../core/language/addressing.js';
import {addressText, grouped} from '../../core/text/text.js';
import {nameOf} from '../../testing/wording.js';
import type {Debuggee} from '../debuggee.js';
import {type Expressions, registersOn} from '../expressions.js';
import {DEVICES} from '../target.js';
import {Data} from './data.js';
import {cellItem, constantItem, datumItem, flagItems, type Item, registerItem, valueText} from './items.js';

const STACK_BYTES = 32;

export interface Scope extends Pick<Item, 'name' | 'children'> {
  readonly isRegisters?: boolean;
  readonly isExpensive?: boolean;
}

/** The roots of all items: the scopes, and what an expression stands for. */
export class Scopes {
  /** On the way to the present stop. */
  cyclesSpent = 0;
  private readonly data: Data;

  constructor(
    private readonly debuggee: Debuggee,
    private readonly expressions: Expressions,
  ) {
    this.data = new Data(debuggee);
  }

  all(): Scope[] {
    const {target} = this.debuggee;
    const scopes: Scope[] = [
      {name: 'Registers', isRegisters: true, children: () => this.registers()},
      {name: 'Flags', children: () => flagItems(target)},
      {name: 'Stack', children: () => this.stack()},
    ];
    const globals = this.data.all.filter(({isLocal}) => !isLocal);
    const children = async (): Promise<Item[]> => {
      const dataArea = await this.dataArea();
      return globals.map((datum) => datumItem(target, datum, dataArea));
    };
    return globals.length > 0 ? [...scopes, {name: 'Data', isExpensive: true, children}] : scopes;
  }

  /** A label is its address, as in `expect`, but comes with what is there. */
  async itemFor(text: string, scope: number | undefined): Promise<Item & {readonly value: number}> {
    const {target} = this.debuggee;
    const name = text.trim();
    const expression = this.expressions.parse(name, scope);
    const value = await this.expressions.valueOf(expression);
    const datum = this.data.named(name, value);
    if (datum) {
      const item = datumItem(target, datum, await this.dataArea());
      const show: Item['show'] = async () => {
        const shown = await item.show();
        return {...shown, text: `${addressText(value)}: ${shown.text}`};
      };
      return {...item, value, show};
    }
    const isOwn = expression.symbols().every((symbol) => symbol.value === undefined);
    const named = isOwn ? [...this.registers(), ...flagItems(target)] : [];
    const known = named.find((item) => [name, `cpu.${name}`].some((full) => item.expression === full.toLowerCase()));
    if (known) return {...known, value};
    const isAddress = value >= 0 && value < ADDRESS_SPACE;
    const shown = {text: valueText(value, isAddress && value < 0x100 ? 8 : 16), address: isAddress ? value : undefined};
    return {name, value, show: () => Promise.resolve(shown)};
  }

  private registers(): Item[] {
    const {target} = this.debuggee;
    const registers = registersOn(target).map((register) => registerItem(target, register));
    return target.cycles
      ? [...registers, constantItem('cycles since the last stop', grouped(this.cyclesSpent))]
      : registers;
  }

  /** Each byte is named as an instruction would reach it. */
  private async stack(): Promise<Item[]> {
    const {target, atlas} = this.debuggee;
    const {s} = await target.registers();
    const calls = new Map((await target.calls()).map(({stack, site}) => [stack, site]));
    return Array.from({length: Math.min(STACK_BYTES, (s <= DEVICES ? DEVICES : ADDRESS_SPACE) - s)}, (_, offset) => {
      const cell = cellItem(target, `${offset},s`, s + offset, 1);
      const site = calls.get(s + offset);
      const remark = site === undefined ? '' : ` from the call at ${nameOf(site, atlas)}`;
      return {...cell, show: () => cell.show().then((shown) => ({...shown, text: shown.text + remark}))};
    });
  }

  /** OS-9 points DP at a process's data, and programs leave it there. */
  private async dataArea(): Promise<number> {
    return (await this.debuggee.target.registers()).dp << 8;
  }
}
