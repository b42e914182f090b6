// The benchmark times these shapes. Here, at a size that passes the lengths where the representation changes, they must be right.
import test from 'ava';
import {assemble} from '../../dist/index.js';
import {BOMBS, SHAPES} from '../support/shapes.js';

for (const [name, {source, format = 'raw', last}] of Object.entries(SHAPES).filter(([, {last}]) => last)) {
  test(name, async (t) => {
    const {code} = await assemble(source(600), {format});
    t.is(Buffer.from(code.subarray(-last.length / 2)).toString('hex'), last);
  });
}

test('each section keeps its own addresses among open sizes', async (t) => {
  const sizeOf = async (name, symbol) =>
    (await assemble(SHAPES[name].source(600), {format: 'obj'})).symbols.get(symbol);
  t.is(await sizeOf('sections, open branches', 'l599'), 600 * 6 - 1);
  t.is(await sizeOf('sections, forward sizes', 'v599'), 599);
});

test('what has spilled to a file still gives its bytes, and its message with the whole trace', async (t) => {
  const source = 'm macro\n fcb far/\\1\n endm\n m 1-1+zero\n rept 70000\n m 2\n endr\nfar equ 6\n';
  t.is((await assemble(`${source}zero equ 3\n`, {format: 'raw'})).code.at(-1), 3);
  const {diagnostics} = await t.throwsAsync(assemble(source, {format: 'raw'}));
  t.like(diagnostics, [
    {code: 'undefined-symbol', line: 2, source: ' fcb far/1-1+zero', trace: [{name: 'm', line: 4}]},
  ]);
});

test('conditionals that never close are refused by name', async (t) => {
  const {diagnostics} = await t.throwsAsync(assemble(BOMBS['open conditionals'].source.replace('if 1', 'if 0')));
  t.like(diagnostics, [{code: 'limit', message: 'conditionals nest deeper than the limit of 2,000,000'}]);
});
