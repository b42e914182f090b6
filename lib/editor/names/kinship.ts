import {nearness} from '../files.js';
import type {Project} from '../project.js';
import {closureOf} from '../workspace/survey.js';

/** Which files some build, recorded or not, may assemble together. It is for one request. */
export class Kinship {
  private readonly includes = new Map<string, string[]>();

  constructor(private readonly project: Project) {}

  /** Those given, and all that may share an assembly with one of them. */
  of(keys: Iterable<string>): Set<string> {
    const {landscape, assignments} = this.project;
    const above = closureOf(keys, (key) =>
      landscape.survey.includersOf(key).filter((includer) => this.includesOf(includer).includes(key)),
    );
    const jobs = assignments.filter(({sources, verdict}) =>
      [...(verdict?.read ?? sources)].some((key) => above.has(key)),
    );
    const beside = [...above].flatMap((key) => landscape.openings.companionsOf(key));
    const read = jobs.flatMap(({sources, verdict}) => [...sources, ...(verdict?.read ?? [])]);
    return closureOf([...above, ...beside, ...read], (key) => this.includesOf(key));
  }

  /** Of files with one name, a build is not taken to mean one that is further off than the one that its jobs read. */
  private includesOf(key: string): string[] {
    const {landscape, roster} = this.project;
    let found = this.includes.get(key);
    if (found) return found;
    const readers = roster.listed.filter((job) => job.reads(key));
    found = landscape.survey.namesIn(key).flatMap((name) => {
      const candidates = landscape.survey.candidatesFor(key, name).map((candidate) => candidate.key);
      const furthest = candidates.findLast((other) => readers.some((job) => job.reads(other)));
      return candidates.filter((other) => !furthest || nearness(key, other) >= nearness(key, furthest));
    });
    this.includes.set(key, found);
    return found;
  }
}
