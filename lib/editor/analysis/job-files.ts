import type {Dependency} from '../../assembler/run.js';
import type {Diagnostic} from '../../core/diagnostics/diagnostic.js';
import {within} from '../../core/host/paths.js';
import {legible} from '../../core/text/file-names.js';
import {editorLinesOf} from '../encoding.js';
import type {EditorDisk} from './editor-disk.js';

/** Turns the files and lines that a run speaks of into those of an editor. */
export class JobFiles {
  /** A run names its files for people, which loses the bytes of a name that is not UTF-8. */
  private readonly illegible = new Map<string, string>();
  private readonly editorLines = new Map<string, readonly number[] | undefined>();
  private seen = 0;

  constructor(
    private readonly disk: EditorDisk,
    private readonly dependencies: readonly Dependency[],
  ) {}

  pathOf(name: string): string {
    const {disk, dependencies, illegible} = this;
    for (; this.seen < dependencies.length; this.seen++) {
      const {path} = dependencies[this.seen];
      if (!path.isWellFormed()) illegible.set(legible(path), path).set(legible(disk.tidy(path)), path);
    }
    return disk.tidy(within(disk.folder, illegible.get(name) ?? name));
  }

  /** Both count from 0. */
  lineMapOf(name: string): (line: number) => number {
    if (!this.editorLines.has(name)) {
      const bytes = this.disk.held.get(this.disk.keyOf(this.pathOf(name)));
      this.editorLines.set(name, bytes && editorLinesOf(bytes));
    }
    const lines = this.editorLines.get(name);
    return (line) => lines?.[line] ?? line;
  }

  placed(diagnostic: Diagnostic): Diagnostic {
    const place = (file: string, line: number): {file: string; line: number} => ({
      file: this.pathOf(file),
      line: this.lineMapOf(file)(line - 1) + 1,
    });
    const {file, line, trace} = diagnostic;
    return {
      ...diagnostic,
      ...(file !== null && place(file, line ?? 1)),
      trace: trace.map((step) => ({...step, ...place(step.file, step.line)})),
    };
  }

  /** The keys of the sources and includes. */
  read(): Set<string> {
    return new Set(this.dependencies.flatMap(({kind, path}) => (kind === 'binary' ? [] : this.disk.keyOf(path))));
  }
}
