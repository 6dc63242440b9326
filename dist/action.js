require('./loader.js').load('lib/action.js')['src/action/main.ts']().run();
