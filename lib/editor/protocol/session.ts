// The protocol's rules on when a request may come, and its codes for one that breaks them.
import {
  type CancellationToken,
  type ClientCapabilities,
  ErrorCodes,
  LSPErrorCodes,
  Position,
  Range,
  ResponseError,
  TextDocumentIdentifier,
} from 'vscode-languageserver';

const isString = (value: unknown): boolean => typeof value === 'string';
const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

/** The parameters that requests need. */
const IS_VALID = {
  textDocument: (value: unknown) => TextDocumentIdentifier.is(value),
  position: (value: unknown) => Position.is(value),
  range: (value: unknown) => Range.is(value),
  context: isObject,
  options: isObject,
  newName: isString,
  query: isString,
};

export type Parameter = keyof typeof IS_VALID;

export type Handler<Params, Result> = (params: Params, token: CancellationToken) => Promise<Result>;

export class Session {
  client: ClientCapabilities = {};
  private phase: 'new' | 'open' | 'shut' = 'new';

  get isOpen(): boolean {
    return this.phase === 'open';
  }

  open(client: ClientCapabilities): void {
    if (this.phase !== 'new') throw new ResponseError(ErrorCodes.InvalidRequest, 'The server is initialized already.');
    this.client = client;
    this.phase = 'open';
  }

  shut(): void {
    this.requireOpen();
    this.phase = 'shut';
  }

  /** A request's handler, which runs only in its time, and with the parameters that it needs. */
  guarded<Params extends object, Result>(
    needed: readonly (Parameter & keyof Params)[],
    handler: (params: Params) => Result | Promise<Result>,
  ): Handler<Params, Result> {
    return (params, token) => {
      this.requireOpen();
      const wrong = needed.find((name) => !IS_VALID[name](params?.[name]));
      if (wrong) throw new ResponseError(ErrorCodes.InvalidParams, `The request has no valid \`${wrong}\`.`);
      return Promise.race([cancellationOf(token), handler(params)]);
    };
  }

  private requireOpen(): void {
    if (this.phase === 'new') {
      throw new ResponseError(ErrorCodes.ServerNotInitialized, 'The server is not initialized.');
    }
    if (this.phase === 'shut') throw new ResponseError(ErrorCodes.InvalidRequest, 'The server has been shut down.');
  }
}

const cancellationOf = (token: CancellationToken): Promise<never> =>
  new Promise((_resolve, reject) => {
    const cancel = (): void => reject(new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.'));
    if (token.isCancellationRequested) cancel();
    else token.onCancellationRequested(cancel);
  });
