import {ALL_WARNINGS, type WarningName, WARNINGS_BY_DEFAULT} from './codes.js';
import {Fault, quoted} from './fault.js';
import type {ReportingPolicy} from './reporter.js';
import {didYouMean} from './suggest.js';

/** Which warnings a user wants, and whether they fail the run. Names come separated by commas. */
export class WarningChoice {
  fail = false;
  private readonly enabled = new Set(WARNINGS_BY_DEFAULT);
  private readonly silenced = new Set<string>();

  enable(names: string): void {
    for (const name of names.split(',')) {
      const named = warningsNamed(name);
      if (named.length === 0) {
        throw new Fault('bad-usage', `${quoted(name)} is not a warning`).note(
          didYouMean(name, ALL_WARNINGS) ?? `the warnings are all, ${ALL_WARNINGS.join(', ')}`,
        );
      }
      for (const warning of named) this.enabled.add(warning);
    }
  }

  /** Wins over `enable`, whichever comes first. As in lwasm, an unknown name is no mistake. */
  silence(names: string): void {
    for (const warning of names.split(',').flatMap(warningsNamed)) this.silenced.add(warning);
  }

  policy(): Pick<ReportingPolicy, 'warnings' | 'warningsFail'> {
    return {warnings: new Set([...this.enabled].filter((name) => !this.silenced.has(name))), warningsFail: this.fail};
  }
}

function warningsNamed(name: string): WarningName[] {
  const wanted = name.toLowerCase().replace(/^ifp2$/, 'ifp1');
  return ALL_WARNINGS.filter((warning) => wanted === 'all' || warning === wanted);
}
