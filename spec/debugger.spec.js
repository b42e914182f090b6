// The debug adapter, over the protocol. These files share a process.
import './debugger/breakpoints.js';
import './debugger/stepping.js';
import './debugger/variables.js';
import './debugger/built-in.js';
import './debugger/backwards.js';
import './debugger/gdb.js';
import './debugger/protocol.js';
