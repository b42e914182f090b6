/** A macro call, include or repeat on the way to a line. */
export interface TraceStep {
  /** `omitted` stands for the middle of a very long trace, and has only a count. */
  kind: 'macro' | 'include' | 'includestr' | 'rept' | 'irp' | 'while' | 'omitted';
  name: string;
  /** Where the call stands. */
  file: string;
  line: number;
  /** How often this very call occurs in the trace: more than once in a recursion. */
  count: number;
}

/** An error, a warning, or a line from `print`. `--error-format=json` prints exactly these fields. */
export interface Diagnostic {
  /** `info` is for `print`. */
  severity: 'error' | 'warning' | 'info';
  /** A stable name, such as `undefined-symbol`. */
  code: string;
  message: string;
  /** Null, like `line`, `column` and `source`, when no source line is at fault. */
  file: string | null;
  /** From 1. */
  line: number | null;
  /** From 1, in characters of the line as expanded. */
  column: number | null;
  /** The line as expanded, cut after 4,096 characters. */
  source: string | null;
  notes: string[];
  /** Innermost first. */
  trace: TraceStep[];
}

/** The source has errors. */
export class AssemblyError extends Error {
  override readonly name = 'AssemblyError';

  /** @param diagnostics Every error and warning of the run. */
  constructor(readonly diagnostics: Diagnostic[]) {
    super(summary(diagnostics));
  }
}

function summary(diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.filter(({severity}) => severity === 'error');
  if (errors.length === 0) return 'the assembly failed';
  const [{file, line, message}] = errors;
  return `${file === null ? '' : `${file}:${line}: `}${message}${errors.length > 1 ? ` (and ${errors.length - 1} more)` : ''}`;
}
