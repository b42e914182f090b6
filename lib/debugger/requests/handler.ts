import type {Session} from '../session.js';

/** By the name of a request: what gives the body of its response, or throws a `Fault`. */
export type Requests = Readonly<Record<string, (args: never, session: Session) => unknown>>;
