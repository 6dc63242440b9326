require('./loader.js').load('lib/app.js')['src/app/jobs/rule-process.ts']().serveRules();
