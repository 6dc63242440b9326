require('./loader.js').load('lib/analysis.js')['src/review/run/worker/main.ts']().serveTasks();
