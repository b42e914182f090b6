require('./launch.js').launch('resident');
