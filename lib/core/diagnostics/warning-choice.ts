import {ALL_WARNINGS, FLOW_WARNINGS, type WarningName, WARNINGS_BY_DEFAULT} from './codes.js';
import {Fault, quoted} from './fault.js';
import {didYouMean} from './suggest.js';

/** Which warnings a user wants, and whether they fail the run. */
export interface WarningPolicy {
  readonly fail: boolean;
  has(warning: WarningName): boolean;
}

/** Names come separated by commas. */
export class WarningChoice implements WarningPolicy {
  fail = false;
  /** Those that the user has named. */
  private readonly choices = new Map<WarningName, boolean>();

  has(warning: WarningName): boolean {
    return this.choices.get(warning) ?? WARNINGS_BY_DEFAULT.includes(warning);
  }

  hasAny(warnings: readonly WarningName[]): boolean {
    return warnings.some((warning) => this.has(warning));
  }

  enable(names: string): void {
    for (const name of names.split(',')) {
      const named = warningsNamed(name);
      if (named.length === 0) {
        throw new Fault('bad-usage', `${quoted(name)} is not a warning`).note(
          didYouMean(name, knownNames()) ?? `the warnings are ${knownNames().join(', ')}`,
        );
      }
      for (const warning of named) this.choices.set(warning, this.choices.get(warning) ?? true);
    }
  }

  /** Wins over `enable`, whichever comes first. As in lwasm, an unknown name is no mistake. */
  silence(names: string): void {
    for (const name of names.split(',')) for (const warning of warningsNamed(name)) this.choices.set(warning, false);
  }
}

const knownNames = (): string[] => ['all', ...ALL_WARNINGS, 'flow', ...FLOW_WARNINGS];

function warningsNamed(name: string): readonly WarningName[] {
  const lower = name.toLowerCase();
  const wanted = (lower === 'ifp2' ? 'ifp1' : lower) as WarningName;
  if (lower === 'all' || lower === 'flow') return lower === 'all' ? ALL_WARNINGS : FLOW_WARNINGS;
  return knownNames().includes(wanted) ? [wanted] : [];
}
