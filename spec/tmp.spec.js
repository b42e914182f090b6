import './library/testing.js';
