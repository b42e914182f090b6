// These share a process, and so one resident. It stays small, since starting a shell copies its memory map.
import './commands/cases.js';
import './commands/launch.js';
import './commands/manual.js';
