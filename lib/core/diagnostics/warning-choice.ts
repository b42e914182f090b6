import {ALL_WARNINGS, type WarningName, WARNINGS_BY_DEFAULT} from './codes.js';
import {Fault, quoted} from './fault.js';
import type {ReportingPolicy} from './reporter.js';
import {didYouMean} from './suggest.js';

/** Which warnings a user wants, and whether they fail the run. Names come separated by commas. */
export class WarningChoice {
  fail = false;
  private readonly enabled = new Set(WARNINGS_BY_DEFAULT);
  private readonly silenced = new Set<WarningName>();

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
    for (const name of names.split(',')) for (const warning of warningsNamed(name)) this.silenced.add(warning);
  }

  policy(): Pick<ReportingPolicy, 'warnings' | 'warningsFail'> {
    const warnings = new Set(this.enabled);
    for (const name of this.silenced) warnings.delete(name);
    return {warnings, warningsFail: this.fail};
  }
}

function warningsNamed(name: string): readonly WarningName[] {
  const lower = name.toLowerCase();
  const wanted = (lower === 'ifp2' ? 'ifp1' : lower) as WarningName;
  return lower === 'all' ? ALL_WARNINGS : ALL_WARNINGS.includes(wanted) ? [wanted] : [];
}
