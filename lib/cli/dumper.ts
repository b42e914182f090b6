import {Fault, quoted} from '../core/diagnostics/fault.js';
import {ARCHIVE_MAGIC} from '../formats/archive.js';
import {startsWith} from '../formats/byte-reader.js';
import {objectDump} from '../formats/object/dump.js';
import {OBJECT_MAGIC} from '../formats/object/layout.js';
import {readObject} from '../formats/object/reader.js';
import {chunked} from '../formats/pieces.js';
import {type Caller, diskOf, STANDARD} from './caller.js';
import {type CommonRequest, INFORMATION_FLAGS} from './common-flags.js';
import {printInformation} from './information.js';
import {inputName, wholeFileNamed} from './inputs.js';
import {type Grammar, Parser} from './parser.js';
import {Terminal} from './terminal.js';
import {writeOutputs} from './writing/outputs.js';

type DumpRequest = Pick<CommonRequest, 'information'>;

const GRAMMAR: Grammar<DumpRequest> = {
  name: 'lwobjdump-s',
  synopsis: 'file',
  description: 'Shows the sections, symbols, relocations and bytes of an object file, as lwobjdump does.',
  flags: {Options: INFORMATION_FLAGS},
  remarks: 'As the file, - is standard input.',
  examples: ['lwobjdump-s main.o', 'lwasm-s --obj main.asm | lwobjdump-s -'],
};

export class DumperCommand {
  private readonly parser = new Parser(GRAMMAR);

  /** Gives the exit status. */
  run(args: readonly string[], caller: Caller): Promise<number> {
    return new Terminal(caller, GRAMMAR.name).attempt(() => {
      const request: DumpRequest = {information: undefined};
      const files = this.parser.parse(args, request);
      if (request.information) return printInformation(request.information, this.parser, caller);
      if (files.length !== 1) throw new Fault('bad-usage', 'name one object file');
      const [disk, name] = [diskOf(caller), inputName(files[0])];
      const bytes = wholeFileNamed(files[0], disk);
      if (!startsWith(bytes, OBJECT_MAGIC)) {
        throw new Fault('damaged-file', `${quoted(name)} is no object file`).note(
          startsWith(bytes, ARCHIVE_MAGIC)
            ? '`lwar-s -x` takes the objects out of an archive'
            : '`lwasm-s --obj` makes one',
        );
      }
      const sections = readObject(bytes, name);
      return writeOutputs([{name: STANDARD, chunks: () => chunked(objectDump(sections))}], caller, disk);
    });
  }
}
