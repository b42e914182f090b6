#!/usr/bin/env node
require('./lwasm-s.js').launch('run');
