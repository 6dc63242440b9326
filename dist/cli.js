#!/usr/bin/env node
require('./loader.js').load('lib/start.js')['src/bin.ts']().main();
