import test from 'ava';
import {editor} from '../shared.js';

/** Each pragma is turned on, but for those that would turn another off. */
async function everyOpcode(processor) {
  await editor.load(' pragma ‸');
  const pragmas = (await editor.at('completion')).items
    .map(({label}) => label)
    .filter((name) => !/^no|^6.09$/.test(name));
  await editor.load(` pragma ${pragmas},${processor}\n nop\n ‸`);
  return (await editor.at('completion')).items;
}

test.serial('every instruction and directive has a line of help', async (t) => {
  const items = [...(await everyOpcode(6809)), ...(await everyOpcode(6309))];
  t.true(['hcf', 'negq', 'aba', 'exitm', 'elseif', 'endtest'].every((name) => items.some(({label}) => label === name)));
  const isSentence = (text = '') => /^[A-Z].*\.$/.test(text) && !/undefined/.test(text);
  t.deepEqual(
    items.filter(({documentation}) => !isSentence(documentation)).map(({label}) => label),
    [],
  );
});
