import {Fault, quoted} from '../diagnostics/fault.js';
import type {Reporter} from '../diagnostics/reporter.js';
import {Pragma} from '../language/pragmas.js';
import {readable} from '../language/text.js';
import type {Intermediate} from '../size/intermediate.js';

/** An export that is not defined is an error or, under `pragma importundefexport`, an import. */
export function checkExports({linkage, resolver: {symbols}, sites}: Intermediate, reporter: Reporter): void {
  for (const {symbol, site} of linkage.exports) {
    if (site === undefined || symbols.isDefined(symbol)) continue;
    const name = symbols.names.nameOf(symbol);
    const place = sites.load(site);
    if (place.pragmas & Pragma.ImportUndefExport) {
      linkage.addImport(name, symbol);
    } else {
      const advice = name.includes('$') ? '`$` makes a name local, except under `pragma dollarnotlocal`' : undefined;
      reporter.report(
        new Fault('undefined-export', `${quoted(readable(name))} is exported but not defined`).note(advice),
        place,
      );
    }
  }
}
