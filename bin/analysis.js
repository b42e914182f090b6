require('./lwasm-s.js').load('analysis').work();
