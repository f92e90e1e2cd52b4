export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Milliseconds a call: the median of five batches, after one that warms up. */
export function time(work, calls = 1) {
  const batch = () => {
    const started = performance.now();
    for (let call = 0; call < calls; call++) work(call);
    return (performance.now() - started) / calls;
  };
  return median(Array.from({ length: 6 }, batch).slice(1));
}

export const figure = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

/** With `isMet`, the line is a target, and a miss fails the run. */
export function report(text, isMet) {
  console.log(`  ${isMet === undefined ? '      ' : isMet ? 'met   ' : 'MISSED'} ${text}`);
  if (isMet === false) process.exitCode = 1;
}
