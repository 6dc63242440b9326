module.exports = require('./lib/app.js')['src/app/index.ts']().probotApp;
