import {Documents} from '../documents.js';
import {stampOf} from '../files.js';
import {Openings} from '../guess/openings.js';
import {BuildFiles, type Define, isBuildFile} from './build-files.js';
import {Survey} from './survey.js';
import {Workspace} from './workspace.js';

/** All that is known of a workspace without assembling any of it. */
export class Landscape {
  readonly workspace = new Workspace();
  readonly documents = new Documents(this.workspace);
  readonly survey = new Survey(this.workspace, this.documents);
  private buildStamps = '';
  private builds: {readonly openings: Openings; readonly defines: readonly Define[]} | undefined = undefined;

  get openings(): Openings {
    return this.readBuilds().openings;
  }

  get defines(): readonly Define[] {
    return this.readBuilds().defines;
  }

  /** Returns whether a file has come or gone, or a build file has changed. */
  list(): boolean {
    const {workspace, buildStamps} = this;
    const isRelisted = workspace.list();
    this.buildStamps = String(workspace.files.filter(({path}) => isBuildFile(path)).map(({key}) => stampOf(key)));
    const hasChanged = isRelisted || this.buildStamps !== buildStamps;
    if (hasChanged) this.builds = undefined;
    return hasChanged;
  }

  private readBuilds(): NonNullable<Landscape['builds']> {
    if (!this.builds) {
      const {calls, defines} = new BuildFiles(this.workspace.files);
      this.builds = {openings: new Openings(calls), defines};
    }
    return this.builds;
  }
}
