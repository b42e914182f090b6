// These share a process, and one server.
import './editor/features-basics.js';
import './editor/navigation.js';
