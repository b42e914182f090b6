// These share a process, and one server.
import './editor/features/index.js';
import './editor/first-opening.js';
import './editor/jobs.js';
import './editor/language.js';
import './editor/navigation.js';
import './editor/rename.js';
import './editor/saved-files.js';
