import type {JobView, Spot} from '../job-view.js';
import type {Project} from '../project.js';
import type {Strays} from './strays.js';
import type {Subject} from './subject.js';

/** A rename that has been asked for. A trial covers only the jobs that are known, so it must meet objections too. */
export interface Renaming {
  readonly project: Project;
  readonly views: readonly JobView[];
  readonly subject: Subject;
  readonly strays: Strays;
  readonly newName: string;
  /** In link scripts. */
  readonly entries: readonly Spot[];
  /** Every place that is to change. */
  readonly spots: readonly Spot[];
}

/** Why a rename could do harm. One with places, or keys of files, holds only if there are any, and ends in their names. */
export type Objection = readonly [reason: string, places?: readonly (Spot | string)[]];

/** Where the linker starts a program, unless it is told otherwise. */
export const USUAL_ENTRY = '__start';

export function firstThatHolds({landscape}: Project, objections: Iterable<Objection>): string | undefined {
  for (const [reason, places] of objections) {
    if (!places) return reason;
    const keys = places.map((place) => (typeof place === 'string' ? place : place.key));
    if (keys.length > 0) return `${reason} ${landscape.workspace.namesOf(keys)}`;
  }
  return undefined;
}
