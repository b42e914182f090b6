// Drives the debug adapter as an editor would.
import assert from 'node:assert/strict';
import {spawn} from 'node:child_process';
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {PassThrough} from 'node:stream';
import {StreamMessageReader, StreamMessageWriter} from 'vscode-languageserver/node';
import {COMMAND} from './paths.js';
import {commandEnvironment} from './shell.js';

let bundle;

export class DebugClient {
  /** Every event and response, in order. */
  messages = [];
  capabilities = {};
  #seq = 0;
  #taken = new Set();
  #waiting = new Set();
  #writer;

  /** Both protocols frame their messages in the same way. */
  constructor(folder, input, output) {
    this.folder = folder;
    this.input = input;
    this.#writer = new StreamMessageWriter(input);
    const reader = new StreamMessageReader(output);
    reader.partialMessageTimeout = 0;
    reader.listen((message) => {
      this.messages.push(message);
      if (message.command === 'initialize') this.capabilities = {...message.body};
      if (message.event === 'capabilities') Object.assign(this.capabilities, message.body.capabilities);
      for (const check of this.#waiting) check();
    });
  }

  static inProcess(folder) {
    bundle ??= createRequire(import.meta.url)('../../bin/lwasm-s.js').load('debugger');
    const [adapter, input, output] = [new bundle.Adapter(), new PassThrough(), new PassThrough()];
    adapter.start(input, output);
    return Object.assign(new DebugClient(folder, input, output), {finished: adapter.finished});
  }

  /** `finished` gives the exit status. */
  static spawned(folder) {
    const child = spawn(process.execPath, [COMMAND, '--dap'], {
      env: commandEnvironment(),
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    const finished = new Promise((resolve) => child.on('close', resolve));
    child.on('exit', (status) => assert.equal(status, 0, 'the adapter has failed'));
    return Object.assign(new DebugClient(folder, child.stdin, child.stdout), {child, finished});
  }

  /** Gives the body of the response, or throws its message. */
  async ask(command, args) {
    const seq = ++this.#seq;
    await this.#writer.write({seq, type: 'request', command, arguments: args});
    const {success, message, body} = await this.#next((response) => response.request_seq === seq);
    if (!success) throw new Error(message);
    return body;
  }

  /** The earliest event with one of these names that has not been taken yet. */
  event(...names) {
    return this.#next(({event}) => names.includes(event));
  }

  /** Goes through the usual order. `configure` sets breakpoints. Gives what `stop` gives. */
  async start(fields, configure) {
    await this.ask('initialize', {adapterID: 'lwasm', supportsInvalidatedEvent: true});
    await this.ask(fields.request ?? 'launch', {args: ['main.asm'], cwd: this.folder, ...fields});
    await this.event('initialized');
    await configure?.(this);
    await this.ask('configurationDone');
    return this.stop();
  }

  /** Waits for the program. Gives the reason and the line, as `step: lda #1`, or `exited: 0`, or `terminated`. */
  async stop() {
    const {event, body} = await this.event('stopped', 'exited', 'terminated');
    if (event !== 'stopped') return event === 'exited' ? `exited: ${body.exitCode}` : event;
    this.stopped = body;
    return `${body.reason}: ${await this.textOf((await this.ask('stackTrace', {threadId: 1, levels: 1})).stackFrames[0])}`;
  }

  async go(command, granularity) {
    await this.ask(command, {threadId: 1, granularity});
    return this.stop();
  }

  /** Each frame as `name: line`. */
  async stack() {
    const {stackFrames} = await this.ask('stackTrace', {threadId: 1});
    return Promise.all(stackFrames.map(async (frame) => `${frame.name}: ${await this.textOf(frame)}`));
  }

  async textOf({source, line}) {
    const text = source.path ? fs.readFileSync(source.path, 'utf8') : (await this.ask('source', {source})).content;
    return text.split('\n')[line - 1].trim().replace(/\s+/g, ' ');
  }

  /** Each is some text of a line, or `{at: text, ...terms}`. */
  async breakAt(wishes, name = 'main.asm') {
    const file = path.join(this.folder, name);
    const lines = fs.readFileSync(file, 'utf8').split('\n');
    const breakpoints = wishes.map((wish) => {
      const {at, ...terms} = typeof wish === 'string' ? {at: wish} : wish;
      return {line: lines.findIndex((line) => line.replace(/\s+/g, ' ').includes(at)) + 1, ...terms};
    });
    return (await this.ask('setBreakpoints', {source: {path: file}, breakpoints})).breakpoints;
  }

  async watch(name, accessType, terms) {
    const {dataId} = await this.ask('dataBreakpointInfo', {name});
    return (await this.ask('setDataBreakpoints', {breakpoints: [{dataId, accessType, ...terms}]})).breakpoints[0];
  }

  async show(expression, frameId) {
    return (await this.ask('evaluate', {expression, frameId, context: 'watch'})).result;
  }

  async value(expression, frameId) {
    return Number(/\((-?\d+)\)/.exec(await this.show(`0+${expression}`, frameId))[1]);
  }

  /** The reference of a scope's variables. */
  async scope(name) {
    return (await this.ask('scopes', {frameId: 1})).scopes.find((scope) => scope.name === name)?.variablesReference;
  }

  async variables(variablesReference, more) {
    const {variables} = await this.ask('variables', {variablesReference, ...more});
    return Object.fromEntries(variables.map(({name, value}) => [name, value]));
  }

  async set(scope, name, value) {
    return (await this.ask('setVariable', {variablesReference: await this.scope(scope), name, value})).value;
  }

  output(category) {
    const events = this.messages.filter(({event, body}) => event === 'output' && body.category === category);
    return events.map(({body}) => body.output).join('');
  }

  #next(fits) {
    return new Promise((resolve) => {
      const check = () => {
        const message = this.messages.find((message) => fits(message) && !this.#taken.has(message));
        if (!message) return;
        this.#taken.add(message);
        this.#waiting.delete(check);
        resolve(message);
      };
      this.#waiting.add(check);
      check();
    });
  }
}
