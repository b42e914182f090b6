require('./launch.js').load('analysis').work();
