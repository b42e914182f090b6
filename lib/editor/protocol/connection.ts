// The library's connection, which would leave a malformed message unanswered.
import {
  type Connection,
  createConnection,
  ErrorCodes,
  Message,
  type MessageStrategy,
  type RequestMessage,
  type ResponseMessage,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import {ignore} from '../../cli/common-flags.js';

/** The process ends with the input: with status 0 only if the client has asked it to shut down. */
export function connectionOn(input: NodeJS.ReadableStream, output: NodeJS.WritableStream): Connection {
  const [reader, writer] = [new StreamMessageReader(input), new StreamMessageWriter(output)];
  let isShut = false;
  function refuse(id: RequestMessage['id'], code: number, message: string): void {
    const response: ResponseMessage = {jsonrpc: '2.0', id, error: {code, message}};
    writer.write(response).catch(ignore);
  }
  const messageStrategy: MessageStrategy = {
    handleMessage(message, next) {
      const {id = null, method, params} = Object(message) as Partial<RequestMessage>;
      if (typeof method !== 'string' && !Message.isResponse(message)) {
        return refuse(id, ErrorCodes.InvalidRequest, 'The message has no method.');
      }
      if (method === 'initialize' && !(Object(params) as {capabilities?: unknown}).capabilities) {
        return refuse(id, ErrorCodes.InvalidParams, 'The request has no valid `capabilities`.');
      }
      isShut ||= method === 'shutdown';
      return next(message);
    },
  };
  reader.onError((error) => error instanceof SyntaxError && refuse(null, ErrorCodes.ParseError, error.message));
  input.on('end', () => process.exit(isShut ? 0 : 1));
  return createConnection(reader, writer, {messageStrategy});
}
