require('./lwasm-s.js').launch('resident');
