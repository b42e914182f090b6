// One server for all the tests, which are therefore serial. Each loads a workspace of its own.
import test from 'ava';
import {Editor} from '../support/editor.js';

export const editor = Editor.connect();

test.before(() => editor.initialize());

test.after.always('the server ends well', async (t) => t.is(await editor.stop(), 0));
