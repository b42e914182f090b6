#!/usr/bin/env node
require('./launch.js').launch('link', 'runLinker');
