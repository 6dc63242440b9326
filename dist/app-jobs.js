require('./loader.js').load('lib/app.js')['src/app/jobs/job-process.ts']().serveJobs();
