const library = require('./lib/library.js')['src/index.ts']();
exports.RuleTester = library.RuleTester;
exports.checkText = library.checkText;
exports.defineRule = library.defineRule;
exports.probotApp = library.probotApp;
exports.reviewChange = library.reviewChange;
