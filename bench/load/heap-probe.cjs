// Loaded into every process and thread of the app. On SIGUSR2 each collects its garbage and records what is left.
const fs = process.getBuiltinModule('node:fs');
const v8 = process.getBuiltinModule('node:v8');
const vm = process.getBuiltinModule('node:vm');
const { BroadcastChannel, isMainThread } = process.getBuiltinModule('node:worker_threads');

v8.setFlagsFromString('--expose-gc');
const collect = vm.runInNewContext('gc');
const file = `${process.env.HEAP_PROBE_DIRECTORY}/${process.pid}`;

function record() {
  const resident = process.memoryUsage.rss();
  collect();
  const { heapUsed, external } = process.memoryUsage();
  fs.appendFileSync(
    file,
    `${JSON.stringify({ isMainThread, resident, live: heapUsed + external })}\n`,
  );
}

const threads = new BroadcastChannel('heap-probe');
threads.onmessage = record;
threads.unref();
if (isMainThread)
  process.on('SIGUSR2', () => {
    record();
    threads.postMessage('record');
  });
