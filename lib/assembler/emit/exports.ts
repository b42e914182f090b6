import {Fault, quoted} from '../../core/diagnostics/fault.js';
import type {Reporter} from '../../core/diagnostics/reporter.js';
import {Pragma} from '../../core/language/pragmas.js';
import {readable} from '../../core/text/text.js';
import type {Intermediate} from '../intermediate/intermediate.js';

/** An export that is not defined is an error or, under `pragma importundefexport`, an import. */
export function checkExports({linkage, resolver: {symbols}, sites}: Intermediate, reporter: Reporter): void {
  for (const {symbol, site} of linkage.exports) {
    if (site === undefined || symbols.isDefined(symbol)) continue;
    const name = symbols.names.nameOf(symbol);
    const place = sites.load(site);
    if (place.pragmas & Pragma.ImportUndefExport) {
      linkage.addImport(symbol);
    } else {
      const advice = name.includes('$')
        ? '`$` makes a name local, except under `pragma dollarnotlocal`'
        : 'to use a symbol of another file, `import` it; `pragma importundefexport` does that for `export` and `.globl`';
      reporter.report(
        new Fault('undefined-export', `${quoted(readable(name))} is exported but not defined`).note(advice),
        place,
      );
    }
  }
}
