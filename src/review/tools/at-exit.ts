const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Does something if this process ends first, also by a signal. Returns the undoing. */
export function atExit(action: () => void): () => void {
  const onSignal = (signal: NodeJS.Signals): void => {
    action();
    undo();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  const undo = (): void => {
    process.off('exit', action);
    for (const signal of signals) process.off(signal, onSignal);
  };
  // The latest goes first: a process is ended before its directory is removed.
  process.prependListener('exit', action);
  for (const signal of signals) process.prependListener(signal, onSignal);
  return undo;
}
