import {once} from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {CancellationTokenSource} from 'vscode-languageserver';
import {Editor} from '../../support/editor.js';
import {editor} from '../shared.js';
import {asked, capable, settings} from './clients.js';

const CALL = '* A *short* wait.\nwait macro time\n fcb nowhere\n endm\npoint struct\nx rmb 1\n endstruct\n w‸ait 1\n';
const SIGNATURE = ' pragma modern\nwait macro time,unit\n endm\n wait 1,‸\n';

test.serial('a client that claims nothing gets only the first version of the protocol, in its order', async (t) => {
  const bare = Editor.connect();
  const ask = (method, params) => bare.connection.sendRequest(method, params);
  const requests = [];
  bare.connection.onRequest((method) => void requests.push(method));
  await t.throwsAsync(ask('workspace/symbol', {query: ''}), {code: -32002});
  await t.throwsAsync(ask('initialize', {}), {code: -32602});
  const {capabilities} = await bare.initialize({capabilities: {}});
  t.like(capabilities, {renameProvider: true, codeActionProvider: false});
  t.false(capabilities.semanticTokensProvider.legend.tokenTypes.includes('label'));
  await t.throwsAsync(bare.initialize(), {code: -32600});

  await bare.load(CALL);
  const [message] = await bare.diagnostics();
  t.like(message, {relatedInformation: undefined, message: '`nowhere` is not defined\nin macro `wait` at main.asm:8'});
  const {kind, value} = (await bare.at('hover')).contents;
  t.is(kind, 'plaintext');
  t.regex(value, /^wait macro\n\nA \*short\* wait\.\n\n[^`]*$/);
  t.like(await bare.at('documentSymbol'), [{name: 'wait'}, {kind: 5}, {containerName: 'point', range: undefined}]);
  t.true((await bare.at('completion')).items.every((item) => item.kind <= 18));
  await bare.load(SIGNATURE);
  t.deepEqual((await bare.at('signatureHelp')).signatures[0].parameters, [{label: 'time'}, {label: 'unit'}]);
  t.deepEqual(requests, []);

  await ask('shutdown');
  await t.throwsAsync(bare.at('hover'), {code: -32600});
  const ended = once(bare.server, 'exit');
  await bare.connection.sendNotification('exit');
  fs.rmSync(path.join(bare.root, '../..'), {recursive: true});
  t.deepEqual(await ended, [0, null]);
});

test.serial('a client that can do more gets more', async (t) => {
  await capable.load(SIGNATURE);
  t.deepEqual((await capable.at('signatureHelp')).signatures[0].parameters, [{label: [5, 9]}, {label: [11, 15]}]);
  const registered = asked.flatMap(({params}) => params?.registrations ?? []);
  t.like(registered, [{method: 'workspace/didChangeWatchedFiles'}]);
});

test.serial('a request that is unknown, malformed or cancelled has the code for that', async (t) => {
  await editor.load(CALL);
  await t.throwsAsync(editor.at('nonsense'), {code: -32601});
  await t.throwsAsync(editor.at('hover', {position: {line: -1, character: 0}}), {code: -32602});
  await t.throwsAsync(editor.at('rename'), {code: -32602, message: /newName/});
  await t.throwsAsync(editor.connection.sendRequest('textDocument/hover'), {code: -32602});
  t.is(await editor.at('hover', {position: {line: 1000, character: 1000}}), null);

  await editor.load({
    'lwasm.jobs': '--max-expansion=1000G main.asm\n',
    'main.asm': '‸ rept 2000000000\n rept 2000000000\nn set 1\n endr\n endr\n',
  });
  const canceller = new CancellationTokenSource();
  const answer = editor.connection.sendRequest(
    'lwasm-s/jobs',
    {textDocument: {uri: editor.uri('main.asm')}},
    canceller.token,
  );
  canceller.cancel();
  await t.throwsAsync(answer, {code: -32800});
  await editor.load({});
});

test.serial('a message that is no JSON, or no request, is answered so', async (t) => {
  const codes = new Promise((resolve) => {
    let seen = '';
    editor.server.stdout.on('data', function collect(chunk) {
      const found = (seen += chunk).match(/(?<="code":)-\d+/g);
      if (found?.length === 2) resolve(found.sort(), editor.server.stdout.off('data', collect));
    });
  });
  await editor.load({});
  for (const body of ['{nonsense', '{"id":"x"}']) {
    editor.server.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
  }
  t.deepEqual(await codes, ['-32600', '-32700']);
});

test.serial('a setting is fetched from a client that only says that something has changed', async (t) => {
  await capable.load('‸ bsr go\n rts\ngo pshs a\n rts\n');
  t.deepEqual(await capable.diagnostics(), []);
  for (const flow of [true, false]) {
    settings.flow = flow;
    await capable.connection.sendNotification('workspace/didChangeConfiguration', {settings: null});
    const found = await capable.diagnostics('main.asm', ({length}) => length > 0 === flow);
    t.deepEqual(
      found.map(({code}) => code),
      flow ? ['stack-balance'] : [],
    );
  }
});

test.serial('indexing shows its progress', async (t) => {
  const names = ['a', 'b', 'c', 'd'];
  const steps = [];
  const ended = new Promise((resolve) =>
    capable.connection.onUnhandledProgress(({token, value}) => {
      if (value.message?.endsWith('of 4 jobs') || steps[0]?.token === token) steps.push({token, ...value});
      if (steps.at(-1)?.kind === 'end') resolve();
    }),
  );
  await capable.load({'lwasm.jobs': names.map((name) => `-D${name} main.asm\n`).join(''), 'main.asm': ' nop\n'});
  await ended;
  t.deepEqual(
    steps.map(({kind, percentage}) => [kind, percentage]),
    [
      ['begin', 0],
      ['report', 25],
      ['report', 50],
      ['report', 75],
      ['end', undefined],
    ],
  );
  t.true(
    asked.some(({method, params}) => method === 'window/workDoneProgress/create' && params.token === steps[0].token),
  );
});
