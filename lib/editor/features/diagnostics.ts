import type {Diagnostic as Message, PublishDiagnosticsParams, Range} from 'vscode-languageserver';
import {addToGroup} from '../../core/collections/groups.js';
import type {Assignment} from '../assignment.js';
import {Messages, type Shown, unguessedMessage, withJobsNamed} from '../messages.js';
import type {Project} from '../project.js';

/** A message, and the jobs that give it. */
interface Finding {
  readonly message: Shown;
  readonly jobs: Set<Assignment | undefined>;
}

/** Keeps an editor's messages up to date with the jobs that judge its open files. */
export class Publisher {
  /** By URI: what was last sent. */
  private readonly sent = new Map<string, PublishDiagnosticsParams & {readonly key: string}>();

  constructor(private readonly send: (params: PublishDiagnosticsParams) => void) {}

  update(project: Project): void {
    const {documents, roster} = project;
    const open = roster.openSources;
    const judges = [...new Set(open.flatMap((key) => roster.panelOf(key)))];
    const findings = findingsOf(project, judges);
    const isWaiting = (key: string): boolean =>
      documents.open.has(key) && !roster.jobsFiles.has(key)
        ? !open.includes(key) || project.quorumOf(key).some(({isJudged}) => !isJudged)
        : judges.some((judge) => !judge.isJudged && judge.reads(key));

    const uris = new Map<string, string[]>();
    for (const [uri, {key}] of this.sent) addToGroup(uris, key, uri);
    for (const key of new Set([...open, ...findings.keys(), ...uris.keys()])) {
      // The files of a job that is being assembled keep what they have.
      if (isWaiting(key)) continue;
      const readers = judges.filter((judge) => judge.listing && judge.isJudged && judge.reads(key));
      const diagnostics = Array.from(findings.get(key)?.values() ?? [], ({message, jobs}) =>
        withJobsNamed(message, readers, jobs, project),
      );
      const shown = documents.open.has(key) ? documents.openAs(key) : [{uri: documents.uriOf(key), version: undefined}];
      for (const {uri, version} of shown) this.publish(key, {uri, version, diagnostics}, open.includes(key));
      for (const uri of uris.get(key) ?? []) {
        if (!shown.some((other) => other.uri === uri)) this.publish(key, {uri, diagnostics: []}, false);
      }
    }
  }

  /** What was sent for the lines of a range. */
  messagesIn(uri: string, {start, end}: Range): Message[] {
    const sent = this.sent.get(uri)?.diagnostics ?? [];
    return sent.filter(({range}) => range.start.line <= end.line && range.end.line >= start.line);
  }

  private publish(key: string, params: PublishDiagnosticsParams, isOpen: boolean): void {
    const record = {...params, key};
    if (JSON.stringify(record) !== JSON.stringify(this.sent.get(params.uri))) this.send(params);
    if (isOpen || params.diagnostics.length > 0) this.sent.set(params.uri, record);
    else this.sent.delete(params.uri);
  }
}

/** By the key of their file. */
function findingsOf({documents, roster}: Project, judges: readonly Assignment[]): Map<string, Map<string, Finding>> {
  const messages = new Messages(documents);
  const findings = new Map<string, Map<string, Finding>>();
  function add([key, message]: [string, Shown], job?: Assignment): void {
    const ofFile = findings.get(key) ?? new Map<string, Finding>();
    const identity = JSON.stringify([message.range, message.message.split('\n')[0]]);
    const finding = ofFile.get(identity) ?? {message, jobs: new Set()};
    findings.set(key, ofFile.set(identity, finding));
    finding.jobs.add(job);
  }
  for (const [key, {problems}] of roster.jobsFiles) {
    for (const placed of problems.flatMap((problem) => messages.for(problem, key))) add(placed);
  }
  for (const judge of judges.filter(({isJudged}) => isJudged)) {
    const diagnostics = judge.verdict?.diagnostics ?? [];
    const placed = diagnostics.flatMap((diagnostic) => messages.for(diagnostic, judge.sources[0]));
    if (!judge.guess?.isLost) for (const message of placed) add(message, judge);
    for (const key of judge.guess?.isLost ? roster.openSources : []) {
      if (roster.panelOf(key)[0] === judge) add([key, unguessedMessage(key, placed)], judge);
    }
  }
  return findings;
}
