// One server for all the tests, which are therefore serial. Each loads a workspace of its own.
import test from 'ava';
import {Editor} from '../support/editor.js';

export let editor;

// Not on import: if `--match` picks no test here, no hook runs that would stop it.
test.before(async () => (editor = await Editor.start()));

test.after.always('the server ends well', async (t) => t.is(await editor.stop(), 0));

export const spots = (locations) => locations.map((location) => editor.spot(location));

/** The codes of a file's messages, once they pass the test. */
export const codes = async (name, test) => (await editor.diagnostics(name, test)).map(({code}) => code);

export const some = (messages) => messages.length > 0;
export const none = (messages) => messages.length === 0;

/** The places that a rename at the cursor edits. */
export async function renamedTo(newName) {
  const {changes} = await editor.at('rename', {newName});
  return Object.entries(changes).flatMap(([uri, edits]) => spots(edits.map(({range}) => ({uri, range}))));
}
