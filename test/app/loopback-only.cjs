// Loaded into each app under test. A library that forgets the API's address falls back on GitHub's own.
const net = process.getBuiltinModule('node:net');

const { connect } = net.Socket.prototype;
net.Socket.prototype.connect = function (...args) {
  // net.connect passes its arguments on as one array.
  const [first, second] = args.flat();
  const host = typeof first === 'object' ? first.host : second;
  if (host === '127.0.0.1') return connect.apply(this, args);
  process.nextTick(() => this.destroy(new Error(`A test may not reach ${host}.`)));
  return this;
};
