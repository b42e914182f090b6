// These share a process, so that V8 compiles the library once.
import './library/builds.js';
import './library/disks.js';
import './library/exports.js';
import './library/gists.js';
import './library/growth.js';
import './library/linker.js';
import './library/flow.js';
import './library/flow-effects.js';
import './library/functions.js';
import './library/machine.js';
import './library/machine-systems.js';
import './library/macro-samples.js';
import './library/macros.js';
import './library/processor.js';
import './library/properties.js';
import './library/testing.js';
